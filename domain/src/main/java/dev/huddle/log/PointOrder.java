package dev.huddle.log;

/** A stable merge sort of points' indices, by the first coordinate, then the second, and so on. */
final class PointOrder {
  private final Points points;

  /** The first coordinates settle most comparisons, so they move with the indices. */
  private double[] firsts;

  private int[] order;
  private double[] mergedFirsts;
  private int[] merged;

  private PointOrder(Points points) {
    this.points = points;
    firsts = new double[points.size()];
    order = new int[firsts.length];
    mergedFirsts = new double[firsts.length];
    merged = new int[firsts.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
      firsts[i] = points.dimensions() == 0 ? 0 : points.get(i, 0);
    }
  }

  static int[] of(Points points) {
    PointOrder sort = new PointOrder(points);
    for (long run = 1; run < points.size(); run *= 2) {
      sort.mergeRuns(run);
    }
    return sort.order;
  }

  private void mergeRuns(long run) {
    int size = order.length;
    for (long from = 0; from < size; from += 2 * run) {
      merge((int) from, (int) Math.min(size, from + run), (int) Math.min(size, from + 2 * run));
    }
    int[] spare = order;
    order = merged;
    merged = spare;
    double[] spareFirsts = firsts;
    firsts = mergedFirsts;
    mergedFirsts = spareFirsts;
  }

  private void merge(int from, int middle, int to) {
    int left = from;
    int right = middle;
    int next = from;
    while (left < middle && right < to) {
      // 1 to take the right one. The sign bit spares a branch that no processor could predict.
      int side =
          firsts[right] == firsts[left]
              ? points.compare(order[right], order[left]) >>> 31
              : (int) (Double.doubleToRawLongBits(firsts[right] - firsts[left]) >>> 63);
      int taken = left + side * (right - left);
      merged[next] = order[taken];
      mergedFirsts[next++] = firsts[taken];
      right += side;
      left += 1 - side;
    }
    int rest = left < middle ? left : right;
    System.arraycopy(order, rest, merged, next, to - next);
    System.arraycopy(firsts, rest, mergedFirsts, next, to - next);
  }
}
