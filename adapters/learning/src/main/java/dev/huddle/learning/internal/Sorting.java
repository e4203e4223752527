package dev.huddle.learning.internal;

import java.util.Arrays;

/** Stable radix sorting of indices. */
final class Sorting {
  private static final int BITS = 8;
  private static final int MASK = (1 << BITS) - 1;

  private Sorting() {}

  /** A key whose unsigned order is the number's order. The two zeros get the same one. */
  static long key(double value) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
  }

  /** The indices of the keys, in the keys' unsigned order. */
  static int[] order(long[] keys) {
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> i);
    long varying = ascend(keys) ? 0 : varyingBits(keys);
    int[] spare = new int[keys.length];
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      varying &= ~((long) MASK << shift);
      distribute(keys, shift, order, spare);
      int[] sorted = spare;
      spare = order;
      order = sorted;
    }
    return order;
  }

  /** For each key, how many distinct keys are below it. */
  static int[] ranks(long[] keys) {
    int[] order = order(keys);
    int[] ranks = new int[keys.length];
    for (int i = 1, rank = 0; i < order.length; i++) {
      rank += keys[order[i]] == keys[order[i - 1]] ? 0 : 1;
      ranks[order[i]] = rank;
    }
    return ranks;
  }

  private static boolean ascend(long[] keys) {
    int i = 1;
    while (i < keys.length && Long.compareUnsigned(keys[i - 1], keys[i]) <= 0) {
      i++;
    }
    return i >= keys.length;
  }

  private static long varyingBits(long[] keys) {
    long varying = 0;
    for (long key : keys) {
      varying |= key ^ keys[0];
    }
    return varying;
  }

  private static void distribute(long[] keys, int shift, int[] from, int[] to) {
    int[] next = new int[MASK + 2];
    for (long key : keys) {
      next[((int) (key >>> shift) & MASK) + 1]++;
    }
    for (int digit = 1; digit <= MASK; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int index : from) {
      to[next[(int) (keys[index] >>> shift) & MASK]++] = index;
    }
  }
}
