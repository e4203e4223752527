package dev.huddle.theory;

import dev.huddle.log.Distribution;
import java.util.List;

/** Small worlds whose every figure the tests work out by hand. */
final class Worlds {
  static final Distribution FIRST = Distribution.of(1, 0);
  static final Distribution SECOND = Distribution.of(0, 1);
  static final Distribution EITHER = Distribution.uniform(2);
  static final RewardLaw ZERO = RewardLaw.of(0);
  static final RewardLaw ONE = RewardLaw.of(1);

  private Worlds() {}

  /** Two contexts of one cluster, with probabilities 1/4 and 3/4. V(π) = 1/4 · 2 + 3/4 · 3/2. */
  static FiniteWorld uneven() {
    return FiniteWorld.of(
        Situation.of(0, EITHER, FIRST, RewardLaw.of(1, 3), ONE),
        Situation.of(0, Distribution.of(0.25, 0.75), EITHER, RewardLaw.of(3), ZERO)
            .withFrequency(3));
  }

  /** Action 0 draws embedding 0, and action 1 either of two. */
  static FiniteWorld embedded(Situation... situations) {
    return FiniteWorld.of(List.of(situations), List.of(FIRST, EITHER));
  }
}
