package dev.huddle.conformance.internal;

import dev.huddle.core.Seed;
import dev.huddle.log.Input;
import java.util.EnumSet;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Describes a generated log. The same shape always gives the same log. */
record LogShape(
    Size size, Rewards rewards, Overlap overlap, boolean weighted, Set<Input> inputs, int seed) {
  /** A log on which any estimator should have something to say. */
  static LogShape ordinary(int seed) {
    Size size = new Size(200, 12, 3, 1, 2);
    return new LogShape(size, Rewards.BINARY, Overlap.FULL, false, Set.of(Input.values()), seed);
  }

  /** How large a log is. */
  record Size(int rows, int contexts, int actions, int positions, int features) {}

  /** What the rows earn. */
  enum Rewards {
    BINARY,
    FRACTIONS,
    /** Of either sign, and far outside [0, 1]. */
    MONEY,
    ALL_ZERO
  }

  /** How the two policies relate. */
  enum Overlap {
    FULL,
    /** The target takes one action in each context, so most weights are 0. */
    DETERMINISTIC_TARGET,
    /** In each context the logging policy never takes one of the target's actions. */
    DEFICIENT,
    /** The target takes only what the logging policy never does, so every weight is 0. */
    NONE,
    /** Some logged actions had a probability near 10⁻⁶. */
    TINY_PROPENSITIES
  }

  /** Shapes that hold the {@code needed} inputs, and any choice of the others. */
  static Arbitrary<LogShape> holding(Set<Input> needed) {
    Arbitrary<Size> sizes =
        Combinators.combine(
                Arbitraries.integers().between(1, 300),
                Arbitraries.integers().between(1, 40),
                Arbitraries.integers().between(2, 6),
                Arbitraries.integers().between(1, 3),
                Arbitraries.integers().between(0, 3))
            .as(Size::new);
    return Combinators.combine(
            sizes,
            Arbitraries.of(Rewards.class),
            Arbitraries.of(Overlap.class),
            Arbitraries.of(false, true),
            Arbitraries.subsetOf(Input.values()).map(chosen -> complete(chosen, needed)),
            Arbitraries.integers().between(0, 1_000_000))
        .as(LogShape::new);
  }

  LogShape withWeights() {
    return new LogShape(size, rewards, overlap, true, inputs, seed);
  }

  Seed seedFor(String purpose) {
    return new Seed(seed).derive(purpose);
  }

  private static Set<Input> complete(Set<Input> chosen, Set<Input> needed) {
    Set<Input> inputs = EnumSet.noneOf(Input.class);
    inputs.addAll(chosen);
    inputs.addAll(needed);
    if (inputs.contains(Input.LOGGING_DISTRIBUTION)) {
      inputs.add(Input.PROPENSITY);
    }
    return inputs;
  }
}
