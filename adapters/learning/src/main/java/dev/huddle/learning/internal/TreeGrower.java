package dev.huddle.learning.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Grows one action's trees by exact greedy splits (CART). The examples are sorted once per feature.
 * A node is the same range in each of those lists, and a split divides them without unsorting them.
 */
final class TreeGrower {
  private final Features features;
  private final int[] context;
  private final Bag bag;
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

  /** A node that is yet to grow, of which the first {@code live} candidates may vary. */
  private record Bud(int node, int from, int to, int live, double weight, double sum) {}

  private final Bud[] buds;
  private int pending;

  TreeGrower(Features features, int[][] contextRanks, ActionExamples examples, int leafRows) {
    int size = examples.size();
    this.features = features;
    context = examples.context();
    bag = new Bag(examples);
    search = new SplitSearch(bag, leafRows);
    rank = new int[features.count()][size];
    presorted = new int[features.count()][];
    sorted = new int[features.count()][size + 1];
    candidates = new int[features.count()];
    for (int f = 0; f < candidates.length; f++) {
      candidates[f] = f;
      presort(f, contextRanks[f]);
    }
    spare = new int[size];
    feature = new int[2 * size];
    value = new double[2 * size];
    left = new int[2 * size];
    buds = new Bud[size];
  }

  Tree grow(double share, SplittableRandom random) {
    bag.refill(share, random);
    int size = 0;
    for (int f = 0; f < candidates.length; f++) {
      size = keepBagged(presorted[f], sorted[f]);
    }
    nodes = 1;
    double weight = total(bag.weight, sorted[0], 0, size);
    double sum = total(bag.sum, sorted[0], 0, size);
    buds[pending++] = new Bud(0, 0, size, candidates.length, weight, sum);
    while (pending > 0) {
      grow(buds[--pending], random);
    }
    return new Tree(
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
    if (best == Tree.LEAF) {
      double sum = total(bag.sum, members, bud.from, bud.to);
      leaf(bud.node, sum / total(bag.weight, members, bud.from, bud.to) * bag.rewardUnit);
    } else {
      split(bud, live, best);
    }
  }

  private void leaf(int node, double prediction) {
    feature[node] = Tree.LEAF;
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
    int best = Tree.LEAF;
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
    double rightWeight = rest(bud.weight, search.leftWeight, bag.weight, sorted[best], bud.to);
    double rightSum = rest(bud.sum, search.leftSum, bag.sum, sorted[best], bud.to);
    buds[pending++] = new Bud(nodes + 1, cut, bud.to, live, rightWeight, rightSum);
    buds[pending++] = new Bud(nodes, bud.from, cut, live, search.leftWeight, search.leftSum);
    nodes += 2;
  }

  /** The total on the right of the cut, added up afresh where subtraction would leave noise. */
  private double rest(double whole, double onLeft, double[] values, int[] members, int to) {
    double rest = whole - onLeft;
    return Math.abs(rest) > 1e-6 * Math.abs(whole) ? rest : total(values, members, search.cut, to);
  }

  /** A stable partition with no branch to mispredict: writes to both sides, advances one. */
  private void divide(int[] list, int from, int to, int[] ranks, int lastLeftRank) {
    int[] right = spare;
    int rights = 0;
    for (int i = from; i < to; i++) {
      int example = list[i];
      list[i - rights] = example;
      right[rights] = example;
      rights += (lastLeftRank - ranks[example]) >>> 31;
    }
    System.arraycopy(right, 0, list, to - rights, rights);
  }

  private void presort(int f, int[] contextRanks) {
    long[] keys = new long[context.length];
    for (int i = 0; i < keys.length; i++) {
      rank[f][i] = contextRanks[context[i]];
      keys[i] = rank[f][i];
    }
    presorted[f] = Sorting.order(keys);
  }

  private int keepBagged(int[] all, int[] kept) {
    int count = 0;
    for (int example : all) {
      kept[count] = example;
      count += -bag.rows[example] >>> 31;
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

  private static double total(double[] values, int[] members, int from, int to) {
    double total = 0;
    for (int i = from; i < to; i++) {
      total += values[members[i]];
    }
    return total;
  }

  /** The midpoint, unless it rounds to the upper value. Never −0, whose sign would mislead. */
  private static double between(double lower, double upper) {
    double middle = lower / 2 + upper / 2;
    return (middle < upper ? middle : lower) + 0.0;
  }
}
