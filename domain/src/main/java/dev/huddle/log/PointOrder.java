package dev.huddle.log;

/** A stable merge sort of points' indices, by the first coordinate, then the second, and so on. */
final class PointOrder {
  private final Points points;

  /** The first coordinates, which settle most comparisons, kept close together for the cache. */
  private final double[] firsts;

  private int[] order;
  private int[] merged;

  private PointOrder(Points points) {
    this.points = points;
    firsts = new double[points.size()];
    order = new int[firsts.length];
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
  }

  private void merge(int from, int middle, int to) {
    int left = from;
    int right = middle;
    int next = from;
    while (left < middle && right < to) {
      merged[next++] = precedes(order[right], order[left]) ? order[right++] : order[left++];
    }
    System.arraycopy(order, left < middle ? left : right, merged, next, to - next);
  }

  private boolean precedes(int i, int j) {
    return firsts[i] == firsts[j] ? points.compare(i, j) < 0 : firsts[i] < firsts[j];
  }
}
