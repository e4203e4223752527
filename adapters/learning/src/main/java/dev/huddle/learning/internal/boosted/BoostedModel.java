package dev.huddle.learning.internal.boosted;

import dev.huddle.learning.internal.boosted.BoostedTree.Branch;
import dev.huddle.log.Contexts;
import dev.huddle.model.spi.PairModel;
import dev.huddle.model.spi.RewardScale;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fitted trees, laid out so that none is walked (Lucchese and others, 2015). Each bin of a column
 * allows some of each tree's leaves, and a row's bins together allow exactly one. So a context
 * costs one pass over its features, however many of its actions are predicted.
 *
 * @param allowed by column and bin, one bit for each leaf, and two trees to a word. A column that
 *     no tree splits has no bins
 * @param split the columns of the context that some tree splits
 * @param steps by tree and then by leaf
 */
record BoostedModel(
    ColumnBins binning,
    RewardScale scale,
    double start,
    long[][][] allowed,
    int[] split,
    double[] steps)
    implements PairModel {

  static BoostedModel of(
      ColumnBins binning, RewardScale scale, double start, List<BoostedTree> trees) {
    int words = (trees.size() + 1) / 2;
    long[][][] allowed = new long[binning.columns()][0][];
    allowed[binning.actionColumn()] = allLeaves(binning.actionBinCount(), words);
    double[] steps = new double[words * Long.SIZE];
    for (int tree = 0; tree < trees.size(); tree++) {
      double[] own = trees.get(tree).steps();
      System.arraycopy(own, 0, steps, tree * Integer.SIZE, own.length);
      for (Branch branch : trees.get(tree).branches()) {
        int column = branch.column();
        if (allowed[column].length == 0) {
          allowed[column] = allLeaves(binning.bins(column), words);
        }
        for (int bin = 0; bin < allowed[column].length; bin++) {
          long ruledOut = Integer.toUnsignedLong(branch.ruledOutBy(bin));
          allowed[column][bin][tree / 2] &= ~(ruledOut << (tree % 2 * Integer.SIZE));
        }
      }
    }
    for (long[][] bins : allowed) {
      for (int bin = 1; bin < bins.length; bin++) {
        bins[bin] = Arrays.equals(bins[bin], bins[bin - 1]) ? bins[bin - 1] : bins[bin];
      }
    }
    int[] split =
        IntStream.range(0, binning.actionColumn())
            .filter(each -> allowed[each].length > 0)
            .toArray();
    return new BoostedModel(binning, scale, start, allowed, split, steps);
  }

  private static long[][] allLeaves(int bins, int words) {
    long[][] leaves = new long[bins][words];
    for (long[] ofBin : leaves) {
      Arrays.fill(ofBin, -1);
    }
    return leaves;
  }

  @Override
  public void predict(Contexts contexts, int from, int to, double[] out) {
    int[] actionBins = binning.actionBins();
    long[] leaves = new long[steps.length / Long.SIZE];
    double[] byBin = new double[binning.actionBinCount()];
    for (int context = from; context < to; context++) {
      narrow(contexts, context, leaves);
      Arrays.setAll(byBin, bin -> reward(leaves, bin));
      for (int action = 0; action < actionBins.length; action++) {
        out[(context - from) * actionBins.length + action] = byBin[actionBins[action]];
      }
    }
  }

  @Override
  public void predictPairs(Contexts contexts, int[] context, int[] action, int size, double[] out) {
    long[] leaves = new long[steps.length / Long.SIZE];
    for (int pair = 0; pair < size; pair++) {
      if (pair == 0 || context[pair] != context[pair - 1]) {
        narrow(contexts, context[pair], leaves);
      }
      out[pair] = reward(leaves, binning.actionBins()[action[pair]]);
    }
  }

  /** Finds the leaves of each tree that the context allows. */
  private void narrow(Contexts contexts, int context, long[] leaves) {
    Arrays.fill(leaves, -1);
    for (int i = 0; i < split.length; i += 4) {
      intersect(
          leaves,
          allowedBy(contexts, context, i),
          allowedBy(contexts, context, i + 1),
          allowedBy(contexts, context, i + 2),
          allowedBy(contexts, context, i + 3));
    }
  }

  /** Past the last column that is split, it repeats that one. */
  private long[] allowedBy(Contexts contexts, int context, int index) {
    int column = split[Math.min(index, split.length - 1)];
    return allowed[column][binning.bin(contexts, context, column)];
  }

  private static void intersect(long[] leaves, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] &= (a[i] & b[i]) & (c[i] & d[i]);
    }
  }

  private double reward(long[] leaves, int actionBin) {
    long[] ofAction = allowed[binning.actionColumn()][actionBin];
    double score = start;
    for (int word = 0; word < leaves.length; word++) {
      long two = leaves[word] & ofAction[word];
      int first = word * Long.SIZE;
      score += steps[first + Integer.numberOfTrailingZeros((int) two)];
      score += steps[first + Integer.SIZE + Long.numberOfTrailingZeros(two >>> Integer.SIZE)];
    }
    return scale.toReward(scale.mean(score));
  }
}
