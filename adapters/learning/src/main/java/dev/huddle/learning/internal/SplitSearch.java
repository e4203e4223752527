package dev.huddle.learning.internal;

/** Finds the cut of a node that lowers the weighted squared error most. */
final class SplitSearch {
  /** A cut that explains less of the rewards' mean square than this is rounding error. */
  private static final double NEGLIGIBLE = 1e-26;

  /** A later cut must win by more than rounding error. */
  private static final double TIE = 1 + 1e-9;

  private final int[] rows;
  private final double[] weights;
  private final double[] sums;
  private final int leafRows;

  private double weight;
  private double mean;
  private double gain;

  /** The best cut so far: the index of the first example on its right, and its left totals. */
  int cut;

  double leftWeight;
  double leftSum;

  SplitSearch(Bag bag, int leafRows) {
    this.rows = bag.rows;
    this.weights = bag.weight;
    this.sums = bag.sum;
    this.leafRows = leafRows;
  }

  /** Starts on a node with these totals. */
  void reset(double weight, double sum) {
    this.weight = weight;
    this.mean = sum / weight;
    this.gain = NEGLIGIBLE * mean * mean;
  }

  /**
   * Tries every cut in one feature, and says whether one is the best so far.
   *
   * @param sorted holds the node's examples from {@code from} to below {@code to}, by rank
   */
  boolean improves(int[] sorted, int[] rank, int from, int to) {
    int last = to;
    for (int right = 0; right < leafRows && last > from; ) {
      right += rows[sorted[--last]];
    }
    int first = from;
    double w = 0;
    double s = 0;
    for (int left = rows[sorted[first]]; left < leafRows && first < last; ) {
      w += weights[sorted[first]];
      s += sums[sorted[first]];
      left += rows[sorted[++first]];
    }
    return scan(sorted, rank, first, last, w, s);
  }

  /** The gain of a cut is proportional to (s − mean·w)² / (w·(weight − w)) on its left side. */
  private boolean scan(int[] sorted, int[] rank, int first, int last, double w, double s) {
    double best = gain;
    for (int i = first; i < last; i++) {
      int example = sorted[i];
      w += weights[example];
      s += sums[example];
      double excess = s - mean * w;
      double balance = w * (weight - w);
      if (excess * excess > best * balance && rank[example] < rank[sorted[i + 1]] && balance > 0) {
        best = excess * excess / balance * TIE;
        cut = i + 1;
        leftWeight = w;
        leftSum = s;
      }
    }
    boolean improved = best != gain;
    gain = best;
    return improved;
  }
}
