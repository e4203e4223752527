package dev.huddle.learning.internal.boosted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a leaf's best split from its histogram. Each column's gain is first lowered by what the
 * best of its many cuts would gain on pure noise, so a column is not chosen for having more bins.
 */
final class SplitFinder {
  /** The fewest rows in a leaf, as in LightGBM. They are counted by their curvature. */
  private static final double FEWEST_ROWS = 20;

  /**
   * A way to divide a leaf.
   *
   * @param right by bin, 1 to go right and 0 to go left
   * @param left the gradients' sum on the left
   * @param excess its gain beyond chance, in units of the dispersion
   */
  record Cut(int column, byte[] right, long left, double excess) {}

  private final ColumnBins binning;
  private final Gradients gradients;
  private final int[] offsets;
  private final double[] chance;

  // The best cut of the last scan.
  private int cutAfter;
  private long cutLeft;

  SplitFinder(ColumnBins binning, Gradients gradients) {
    this.binning = binning;
    this.gradients = gradients;
    offsets = new int[binning.columns() + 1];
    for (int column = 0; column < binning.columns(); column++) {
      offsets[column + 1] = offsets[column] + binning.bins(column);
    }
    // The largest of c neighbouring cuts' χ² statistics averages about 1 + ln c.
    chance = new double[binning.actionColumn()];
    Arrays.setAll(chance, column -> 1 + Math.log(Math.max(1, binning.bins(column) - 1)));
  }

  long[] newHistogram() {
    return new long[offsets[offsets.length - 1]];
  }

  /** Sums the gradients of a range of rows by column and bin. */
  void fill(long[] histogram, BoostingRows scored, int from, int to) {
    Arrays.fill(histogram, 0);
    byte[] bins = scored.rows.bins;
    int columns = scored.rows.columns;
    // Two rows at a time halve the loop's own cost. An odd one is paired with itself, at no weight.
    for (int i = from; i < to; i += 2) {
      int row = scored.order[i];
      int next = i + 1 < to ? scored.order[i + 1] : row;
      long second = i + 1 < to ? gradients.packed[next] : 0;
      addTwo(histogram, bins, row * columns, gradients.packed[row], next * columns, second);
    }
  }

  private void addTwo(long[] histogram, byte[] bins, int one, long ofOne, int two, long ofTwo) {
    int[] starts = offsets;
    for (int column = 0; column < starts.length - 1; column++) {
      histogram[starts[column] + (bins[one + column] & 0xff)] += ofOne;
      histogram[starts[column] + (bins[two + column] & 0xff)] += ofTwo;
    }
  }

  long total(long[] histogram) {
    return Arrays.stream(histogram, 0, offsets[1]).sum();
  }

  /** Null if no cut leaves enough rows on both sides. */
  @Nullable Cut best(long[] histogram, long total) {
    int column = -1;
    int after = 0;
    long left = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int each = 0; each < chance.length; each++) {
      double excess = scan(histogram, offsets[each], offsets[each + 1], total) - chance[each];
      if (beats(excess, most)) {
        column = each;
        after = cutAfter;
        left = cutLeft;
        most = excess;
      }
    }
    Cut byAction = byAction(histogram, total, most);
    if (byAction != null || column < 0) {
      return byAction;
    }
    byte[] right = new byte[binning.bins(column)];
    Arrays.fill(right, after + 1, right.length, (byte) 1);
    return new Cut(column, right, left, most);
  }

  /** Leaves ties to the earlier rival, whatever the rounding. */
  static boolean beats(double gain, double rival) {
    return gain - 1e-9 * Math.abs(gain) - 1e-9 > rival;
  }

  /**
   * The best division of the actions lies along their order by step (Fisher, 1958). On pure noise
   * it gains 2/π of their χ². Actions that the leaf has not seen go with the majority.
   */
  @Nullable Cut byAction(long[] histogram, long total, double rival) {
    int offset = offsets[binning.actionColumn()];
    int[] seen =
        IntStream.range(0, binning.actionBinCount())
            .filter(bin -> histogram[offset + bin] != 0)
            .boxed()
            .sorted(Comparator.comparingDouble(bin -> gradients.step(histogram[offset + bin])))
            .mapToInt(Integer::intValue)
            .toArray();
    // Actions with equal sums stay together, so that their numbering cannot matter.
    long[] sums = new long[seen.length];
    for (int i = 0; i < seen.length; i++) {
      sums[i] += histogram[offset + seen[i]];
      if (i + 1 < seen.length && histogram[offset + seen[i]] == histogram[offset + seen[i + 1]]) {
        sums[i + 1] = sums[i];
        sums[i] = 0;
      }
    }
    double excess = scan(sums, 0, sums.length, total) - (1 + 2 / Math.PI * (seen.length - 2));
    if (!beats(excess, rival)) {
      return null;
    }
    byte[] right = new byte[binning.actionBinCount()];
    Arrays.fill(right, (byte) ((int) cutLeft < (int) (total - cutLeft) ? 1 : 0));
    for (int i = 0; i < seen.length; i++) {
      right[seen[i]] = (byte) (i > cutAfter ? 1 : 0);
    }
    return new Cut(binning.actionColumn(), right, cutLeft, excess);
  }

  /** The largest gain of a cut between neighbouring sums, in units of the dispersion. */
  private double scan(long[] sums, int from, int to, long total) {
    double fewest = (FEWEST_ROWS - 0.499) * gradients.curvaturePerRow();
    double most = Double.NEGATIVE_INFINITY;
    long left = 0;
    for (int bin = from; bin < to - 1; bin++) {
      left += sums[bin];
      if (gradients.curvature(left) >= fewest && gradients.curvature(total - left) >= fewest) {
        double gain = gradients.gain(left) + gradients.gain(total - left);
        if (gain > most) {
          most = gain;
          cutAfter = bin - from;
          cutLeft = left;
        }
      }
    }
    return (most - gradients.gain(total)) / gradients.dispersion();
  }
}
