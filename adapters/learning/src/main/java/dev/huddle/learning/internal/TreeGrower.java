package dev.huddle.learning.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Grows one action's trees by exact greedy splits (CART). The examples are sorted once per feature.
 * A node is the same range in each of those lists, and a split divides them without unsorting them.
 */
final class TreeGrower {
  private final ModelInputs features;
  private final int[] context;
  private final BootstrapSample bag;
  private final SplitSearch search;

  /** By feature: each example's rank, all examples by rank, and the bag's examples by node. */
  private final int[][] rank;

  private final int[][] presorted;
  private final int[][] sorted;
  private final int[] spare;

  /** The features, those that still vary in the current node first. */
  private final int[] candidates;

  private final int[] feature;
  private final double[] value;
  private final int[] left;
  private int nodes;

  /**
   * A node that is yet to grow, of which the first {@code live} candidates may vary.
   *
   * @param basis the weight that its own was subtracted from, which sets its rounding error
   */
  private record Bud(
      int node, int from, int to, int live, double weight, double sum, double basis) {}

  private final Bud[] buds;
  private int pending;

  TreeGrower(ModelInputs features, int[][] contextRanks, ActionExamples examples, int leafRows) {
    int size = examples.size();
    this.features = features;
    context = examples.context();
    bag = new BootstrapSample(examples);
    search = new SplitSearch(bag, leafRows);
    rank = new int[features.count()][size];
    presorted = new int[features.count()][];
    sorted = new int[features.count()][size + 1];
    int[] varying = new int[features.count()];
    int count = 0;
    for (int f = 0; f < varying.length; f++) {
      varying[count] = f;
      count += presort(f, contextRanks[f]) ? 1 : 0;
    }
    candidates = Arrays.copyOf(varying, count);
    spare = new int[size];
    feature = new int[2 * size];
    value = new double[2 * size];
    left = new int[2 * size];
    buds = new Bud[size];
  }

  RegressionTree grow(double share, SplittableRandom random) {
    bag.refill(share, random);
    int size = 0;
    for (int f : candidates) {
      size = keepBagged(presorted[f], sorted[f]);
    }
    nodes = 1;
    buds[pending++] = addedUp(0, sorted[candidates[0]], 0, size, candidates.length);
    while (pending > 0) {
      grow(buds[--pending], random);
    }
    return new RegressionTree(
        Arrays.copyOf(feature, nodes), Arrays.copyOf(value, nodes), Arrays.copyOf(left, nodes));
  }

  private void grow(Bud bud, SplittableRandom random) {
    int[] members = sorted[candidates[0]];
    // A sum of exactly 0 may also be rewards that cancel.
    if (bud.sum == 0 && allZero(members, bud.from, bud.to)) {
      leaf(bud.node, 0);
      return;
    }
    int live = dropConstant(bud);
    int best = bestFeature(bud, live, random);
    if (best == RegressionTree.LEAF) {
      double sum = BootstrapSample.total(bag.sum, members, bud.from, bud.to);
      leaf(
          bud.node,
          sum / BootstrapSample.total(bag.weight, members, bud.from, bud.to) * bag.rewardUnit);
    } else {
      split(bud, live, best);
    }
  }

  private void leaf(int node, double prediction) {
    feature[node] = RegressionTree.LEAF;
    value[node] = prediction;
  }

  /** Moves the features that are constant in the node behind the others, and counts the others. */
  private int dropConstant(Bud bud) {
    int live = bud.live;
    for (int i = live - 1; i >= 0; i--) {
      int f = candidates[i];
      if (rank[f][sorted[f][bud.from]] == rank[f][sorted[f][bud.to - 1]]) {
        candidates[i] = candidates[--live];
        candidates[live] = f;
      }
    }
    return live;
  }

  /** Starts at a random feature, so that trees break ties differently. */
  private int bestFeature(Bud bud, int live, SplittableRandom random) {
    search.reset(bud.weight, bud.sum);
    int best = RegressionTree.LEAF;
    int at = (int) (random.nextDouble() * live);
    for (int tried = 0; tried < live; tried++, at++) {
      int f = candidates[at < live ? at : at - live];
      if (search.improves(sorted[f], rank[f], bud.from, bud.to)) {
        best = f;
      }
    }
    return best;
  }

  private void split(Bud bud, int live, int best) {
    int cut = search.cut;
    int below = sorted[best][cut - 1];
    for (int i = 0; i < live; i++) {
      if (candidates[i] != best) {
        divide(sorted[candidates[i]], bud.from, bud.to, rank[best], rank[best][below]);
      }
    }
    feature[bud.node] = best;
    value[bud.node] =
        between(features.get(context[below], best), features.get(context[sorted[best][cut]], best));
    left[bud.node] = nodes;
    double weight = search.leftWeight;
    buds[pending++] = right(bud, sorted[best], live);
    buds[pending++] = new Bud(nodes, bud.from, cut, live, weight, search.leftSum, weight);
    nodes += 2;
  }

  /** What the cut leaves on its right, added up afresh where subtraction would leave noise. */
  private Bud right(Bud parent, int[] members, int live) {
    double weight = parent.weight - search.leftWeight;
    double sum = parent.sum - search.leftSum;
    double noisyWeight = SplitSearch.SLIVER * parent.basis;
    double noisySum = noisyWeight * Math.abs(parent.sum / parent.weight);
    return weight > noisyWeight && Math.abs(sum) > noisySum
        ? new Bud(nodes + 1, search.cut, parent.to, live, weight, sum, parent.basis)
        : addedUp(nodes + 1, members, search.cut, parent.to, live);
  }

  private Bud addedUp(int node, int[] members, int from, int to, int live) {
    double weight = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      weight += bag.weight[members[i]];
      sum += bag.sum[members[i]];
    }
    return new Bud(node, from, to, live, weight, sum, weight);
  }

  /** A stable partition with no branch to mispredict: writes to both sides, advances one. */
  private void divide(int[] list, int from, int to, int[] ranks, int lastLeftRank) {
    int[] right = spare;
    int rights = 0;
    for (int i = from; i < to; i++) {
      int example = list[i];
      int side = (lastLeftRank - ranks[example]) >>> 31; // read before the writes, which is faster
      list[i - rights] = example;
      right[rights] = example;
      rights += side;
    }
    System.arraycopy(right, 0, list, to - rights, rights);
  }

  /** Sorts the examples by a feature, and says whether it varies among them. */
  private boolean presort(int f, int[] contextRanks) {
    long[] keys = new long[context.length];
    for (int i = 0; i < keys.length; i++) {
      rank[f][i] = contextRanks[context[i]];
      keys[i] = rank[f][i];
    }
    presorted[f] = Sorting.order(keys);
    return keys[presorted[f][0]] != keys[presorted[f][keys.length - 1]];
  }

  private int keepBagged(int[] all, int[] kept) {
    int[] rows = bag.rows;
    int count = 0;
    for (int example : all) {
      int drawn = -rows[example] >>> 31;
      kept[count] = example;
      count += drawn;
    }
    return count;
  }

  private boolean allZero(int[] members, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bag.sum[members[i]] != 0) {
        return false;
      }
    }
    return true;
  }

  /** The midpoint, unless it rounds to the upper value. Never −0, whose sign would mislead. */
  private static double between(double lower, double upper) {
    double middle = lower / 2 + upper / 2;
    return (middle < upper ? middle : lower) + 0.0;
  }
}
