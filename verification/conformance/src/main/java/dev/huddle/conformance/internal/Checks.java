package dev.huddle.conformance.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What the laws of all kinds are written with. */
final class Checks {
  /** Sums in another order round differently, and an iterative fit magnifies that. */
  private static final double TOLERANCE = 1e-7;

  private Checks() {}

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  /** Two unknown numbers count as equal. */
  static void requireClose(String what, double expected, double actual) {
    double allowed = TOLERANCE * Math.max(1, Math.min(Math.abs(expected), Math.abs(actual)));
    require(
        Double.compare(expected, actual) == 0 || Math.abs(expected - actual) <= allowed,
        what + " changed from " + expected + " to " + actual);
  }

  /** Estimators share a fit only if their settings are equal. */
  static void requireEqualParts(Call<?> call) {
    Object first = call.create();
    Object second = call.create();
    require(
        first.equals(second) && first.hashCode() == second.hashCode(),
        "two calls with the same arguments made unequal parts: make the part a record");
  }

  static void requireUnchanged(String what, Serializable input, Runnable action) {
    byte[] before = Shipping.bytes(input);
    action.run();
    require(Arrays.equals(before, Shipping.bytes(input)), "it changed " + what);
  }

  /** The numbers below {@code size}, shuffled. */
  static int[] permutation(int size, SplittableRandom random) {
    int[] order = IntStream.range(0, size).toArray();
    for (int i = 1; i < size; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
