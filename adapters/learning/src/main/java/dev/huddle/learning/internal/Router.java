package dev.huddle.learning.internal;

import java.util.Arrays;

/**
 * Sends a block of contexts down trees together. Dividing the block at each node avoids the
 * mispredicted branch that walking one context costs at every level.
 */
final class Router {
  private final double[][] columns;
  private final int[] members;
  private final int[] spare;
  private final double[] sums;

  /** Triples of a node and the range of members that reached it. */
  private final int[] stack;

  Router(Features features, int from, int to) {
    int size = to - from;
    columns = new double[features.count()][size];
    members = new int[size];
    for (int i = 0; i < size; i++) {
      members[i] = i;
      for (int f = 0; f < columns.length; f++) {
        columns[f][i] = features.get(from + i, f);
      }
    }
    spare = new int[size];
    sums = new double[size];
    stack = new int[3 * size];
  }

  /** Writes each context's mean over the trees to every {@code stride}th place from {@code at}. */
  void predict(Tree[] trees, double[] out, int at, int stride) {
    Arrays.fill(sums, 0);
    for (Tree tree : trees) {
      route(tree);
    }
    for (int i = 0; i < sums.length; i++) {
      out[at + i * stride] = sums[i] / trees.length;
    }
  }

  private void route(Tree tree) {
    int top = push(0, 0, 0, members.length);
    while (top > 0) {
      top -= 3;
      int node = stack[top];
      int from = stack[top + 1];
      int to = stack[top + 2];
      if (tree.feature()[node] == Tree.LEAF) {
        add(tree.value()[node], from, to);
      } else {
        int cut = divide(columns[tree.feature()[node]], tree.value()[node], from, to);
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

  private int divide(double[] column, double threshold, int from, int to) {
    int[] list = members;
    int[] right = spare;
    int rights = 0;
    for (int i = from; i < to; i++) {
      int member = list[i];
      list[i - rights] = member;
      right[rights] = member;
      rights += (int) (Double.doubleToRawLongBits(threshold - column[member]) >>> 63);
    }
    System.arraycopy(right, 0, list, to - rights, rights);
    return to - rights;
  }

  private void add(double value, int from, int to) {
    if (value != 0) {
      for (int i = from; i < to; i++) {
        sums[members[i]] += value;
      }
    }
  }
}
