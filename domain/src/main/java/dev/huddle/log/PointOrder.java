package dev.huddle.log;

/** A stable merge sort of points' indices, by the first coordinate, then the second, and so on. */
final class PointOrder {
  private final Points points;

  /** The first coordinates settle most comparisons, so they move with the indices. */
  private final double[] firsts;

  private final int[] order;
  private final double[] mergedFirsts;
  private final int[] merged;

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

  /** Ties are settled last, so that only then are the points themselves read, and few at a time. */
  static int[] of(Points points) {
    PointOrder sort = new PointOrder(points);
    double[] firsts = sort.firsts;
    sort.sort(0, firsts.length, false);
    for (int from = 0, to = 1; to <= firsts.length; to++) {
      if (to == firsts.length || firsts[to] != firsts[from]) {
        sort.sort(from, to, true);
        from = to;
      }
    }
    return sort.order;
  }

  private void sort(int from, int to, boolean tied) {
    for (long run = 1; run < to - from; run *= 2) {
      for (long at = from; at < to; at += 2 * run) {
        merge((int) at, (int) Math.min(to, at + run), (int) Math.min(to, at + 2 * run), tied);
      }
      System.arraycopy(merged, from, order, from, to - from);
      System.arraycopy(mergedFirsts, from, firsts, from, to - from);
    }
  }

  private void merge(int from, int middle, int to, boolean tied) {
    int left = from;
    int right = middle;
    int next = from;
    while (left < middle && right < to) {
      // 1 to take the right one. The sign bit spares a branch that no processor could predict.
      int side =
          tied
              ? points.compare(order[right], order[left]) >>> 31
              : (int) (Double.doubleToRawLongBits(firsts[right] - firsts[left] + 0.0) >>> 63);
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
