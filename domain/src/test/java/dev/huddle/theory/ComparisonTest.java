package dev.huddle.theory;

import static dev.huddle.theory.Comparison.that;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void measuresErrorsAbsolutelyBelowOneAndRelativelyAbove() {
    assertThat(that("a", 0.25).equalTo("b", 0.75).error()).isEqualTo(0.5);
    assertThat(that("a", -8).equalTo("b", -6).error()).isEqualTo(0.25);
    assertThat(that("a", 0.25).atMost("b", 0.75).error()).isZero();
    assertThat(that("a", 0.75).atMost("b", 0.25).error()).isEqualTo(0.5);
  }

  @Test
  void forgivesRoundingAndNothingElse() {
    assertThat(that("a", 0.1 + 0.2).equalTo("b", 0.3)).hasToString("a = 3/10 and b = 3/10");
    assertThat(that("a", 0).equalTo("b", Comparison.TOLERANCE).holds()).isTrue();
    assertThat(that("a", 0).equalTo("b", 1e-8)).hasToString("a = 0, but b = 1E-8");
    assertThat(that("a", Double.NaN).atMost("b", 1).holds()).isFalse();
  }

  @Test
  void aPropositionIsAsGoodAsItsWorstComparison() {
    Comparison right = that("a", 1).equalTo("b", 1);
    Comparison undefined = that("a", Double.NaN).equalTo("b", 1);
    Proposition claim =
        Proposition.of(
            "a = b",
            "",
            experiment -> List.of(right, undefined, right),
            Assumption.REWARD_HOMOGENEITY,
            Assumption.COMMON_SUPPORT);

    assertThat(claim.check(new Experiment(Worlds.uneven(), 1))).isEqualTo(undefined);
    assertThat(claim).hasToString("a = b, given [S, H]");
    assertThat(claim.without(Assumption.COMMON_SUPPORT)).hasToString("a = b, given [H]");
  }
}
