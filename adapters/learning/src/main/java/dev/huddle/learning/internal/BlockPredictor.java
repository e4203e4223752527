package dev.huddle.learning.internal;

import java.util.Arrays;

/**
 * Sends a block of contexts down trees together. Dividing the block at each node avoids the
 * mispredicted branch that walking one context costs at every level. The contexts stay sorted by
 * the first feature, so a test of that one moves nothing.
 */
final class BlockPredictor {
  private final double[][] columns;

  /** Where each context of the sorted block came from. */
  private final int[] origin;

  private final int[] ascending;
  private final int[] members;
  private final int[] spare;
  private final double[] sums;

  /** Triples of a node and the range of members that reached it. */
  private final int[] stack;

  BlockPredictor(ModelInputs features, int from, int to) {
    int size = to - from;
    columns = new double[features.count()][size];
    origin = Sorting.order(features.keys(0, from, to));
    ascending = new int[size];
    members = new int[size];
    for (int i = 0; i < size; i++) {
      ascending[i] = i;
      for (int f = 0; f < columns.length; f++) {
        columns[f][i] = features.get(from + origin[i], f);
      }
    }
    spare = new int[size];
    sums = new double[size];
    stack = new int[3 * size];
  }

  /** Writes each context's mean over the trees to every {@code stride}th place from {@code at}. */
  void predict(RegressionTree[] trees, double[] out, int at, int stride) {
    Arrays.fill(sums, 0);
    for (RegressionTree tree : trees) {
      route(tree);
    }
    for (int i = 0; i < sums.length; i++) {
      out[at + origin[i] * stride] = sums[i] / trees.length;
    }
  }

  private void route(RegressionTree tree) {
    System.arraycopy(ascending, 0, members, 0, members.length);
    int top = push(0, 0, 0, members.length);
    while (top > 0) {
      top -= 3;
      int node = stack[top];
      int from = stack[top + 1];
      int to = stack[top + 2];
      int feature = tree.feature()[node];
      double value = tree.value()[node];
      if (feature == RegressionTree.LEAF) {
        add(value, from, to);
      } else {
        int cut =
            feature == 0 ? search(value, from, to) : divide(columns[feature], value, from, to);
        top = push(top, tree.left()[node] + 1, cut, to);
        top = push(top, tree.left()[node], from, cut);
      }
    }
  }

  private int push(int top, int node, int from, int to) {
    if (from == to) {
      return top;
    }
    stack[top] = node;
    stack[top + 1] = from;
    stack[top + 2] = to;
    return top + 3;
  }

  /** The first member whose first feature is above the threshold. */
  private int search(double threshold, int from, int to) {
    double[] column = columns[0];
    int low = from;
    for (int size = to - from; size > 1; size -= size >>> 1) {
      int half = size >>> 1;
      low += half & (above(column[members[low + half]], threshold) - 1);
    }
    return low + 1 - above(column[members[low]], threshold);
  }

  private int divide(double[] column, double threshold, int from, int to) {
    int[] list = members;
    int[] right = spare;
    int rights = 0;
    for (int i = from; i < to; i++) {
      int member = list[i];
      int side = above(column[member], threshold);
      list[i - rights] = member;
      right[rights] = member;
      rights += side;
    }
    System.arraycopy(right, 0, list, to - rights, rights);
    return to - rights;
  }

  /** 1 if the value is above the threshold and else 0, without a branch. */
  private static int above(double value, double threshold) {
    return (int) (Double.doubleToRawLongBits(threshold - value) >>> 63);
  }

  private void add(double value, int from, int to) {
    if (value != 0) {
      for (int i = from; i < to; i++) {
        sums[members[i]] += value;
      }
    }
  }
}
