package dev.huddle.estimator;

import static dev.huddle.estimator.SmallLog.DIFFERENCING;
import static dev.huddle.estimator.SmallLog.ROUNDING;
import static dev.huddle.estimator.TestLog.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.huddle.core.InvalidInputException;
import dev.huddle.estimator.internal.tuning.AlphaCurve;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The CHIPS variants, against their definitions written out row by row. */
class ChipsFormulasTest {
  private final SmallLog log = SmallLog.create();
  private final Batch batch = log.batch();

  private IntPredicate cluster(int row) {
    return other -> batch.context(other) / 4 == batch.context(row) / 4;
  }

  private IntPredicate group(int row) {
    return cluster(row).and(other -> batch.context(other) % 2 == batch.context(row) % 2);
  }

  private IntPredicate cell(int row) {
    return group(row).and(other -> batch.action(other) == batch.action(row));
  }

  private double weight(String kind, int row) {
    int action = batch.action(row);
    double target = log.sumWhere(group(row), i -> log.target(i, action));
    return switch (kind) {
      case "exact" -> target / log.sumWhere(group(row), i -> log.logging(i, action));
      case "counted" -> target / log.sumWhere(cell(row), i -> 1);
      default -> log.sumWhere(cell(row), log::w) / log.sumWhere(cell(row), i -> 1);
    };
  }

  private double weighted(String kind, IntToDoubleFunction outcome) {
    return log.mean(row -> weight(kind, row) * outcome.applyAsDouble(row));
  }

  private double pooled(IntPredicate pool, double priorReward, double priorRows) {
    return (priorReward + log.sumWhere(pool, log::r)) / (priorRows + log.sumWhere(pool, i -> 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "logged", "counted"})
  void weighsRewardsPoolsAndResiduals(String kind) {
    Estimate chips = log.estimate(Call.to("chips").with("weights", kind));

    assertThat(chips.value()).isCloseTo(weighted(kind, log::r), ROUNDING);
    assertThat(chips.noiseOnly()).isTrue();
    assertThat(chips.notes()).singleElement().asString().contains(kind);
    assertThat(figure(chips, "clusters")).isEqualTo(2);
    assertThat(log.estimate(Call.to("chips_ml").with("weights", kind)).value())
        .isCloseTo(weighted(kind, row -> pooled(cluster(row), 0, 0)), ROUNDING);
    assertThat(log.estimate(Call.to("chips_dr").with("weights", kind)).value())
        .isCloseTo(log.mean(log::direct) + weighted(kind, log::residual), ROUNDING);
  }

  @Test
  void thePriorAddsRowsAtBothEndsOfTheRange() {
    Call call = Call.to("chips_map").with("alpha", 4).with("pool", "cell");
    Estimate estimate = log.estimate(call.with("beta", 6.0).with("low", -2.0).with("high", 7.0));
    IntToDoubleFunction priorShare = row -> 8 / (8 + log.sumWhere(cell(row), i -> 1));

    assertThat(estimate.value())
        .isCloseTo(weighted("exact", row -> pooled(cell(row), 3 * 7 - 5 * 2, 8)), ROUNDING);
    assertThat(figure(estimate, "prior_share"))
        .isCloseTo(weighted("exact", priorShare) / weighted("exact", row -> 1), ROUNDING);
    assertThat(log.estimate(Call.to("chips_map")).value())
        .isCloseTo(weighted("exact", row -> pooled(cluster(row), 19, 38)), ROUNDING);
    assertThat(
            figure(
                log.withRatios(row -> 0).estimate(call.with("weights", "logged")), "prior_share"))
        .isZero();
  }

  /** Two clusters with rows, two positions and four actions make sixteen cells. */
  @Test
  void theAlphaRuleReadsTheRowsPerCell() {
    SmallLog large = log.with(batch.withWeights(log.column(row -> 25)));

    assertThat(figure(large.estimate(Call.to("chips_map").with("alpha", "rule")), "alpha"))
        .isCloseTo(AlphaCurve.alphaFor(64 * 25 / 16.0), ROUNDING)
        .isGreaterThan(1);
  }

  @Test
  void thePriorMustCoverTheRewards() {
    Call call = Call.to("chips_map");

    assertThat(log.withRewards(row -> row % 2).outcome(call)).isInstanceOf(Estimate.class);
    assertThatThrownBy(() -> log.withRewards(row -> row % 2 * 2.5).outcome(call))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("from 0 to 2.5", "low=0, high=3");
    assertThatThrownBy(() -> log.withRewards(row -> -0.5 - row % 2).outcome(call))
        .hasMessageContainingAll("from -1.5 to -0.5", "low=-2, high=0");
    assertThatThrownBy(() -> log.outcome(call.with("low", 1.0))).hasMessageContaining("below high");
  }

  /** Here each policy is the same throughout a group, so that only the rewards and actions vary. */
  @ParameterizedTest
  @CsvSource({
    "chips, exact", "chips, logged", "chips, counted",
    "chips_dr, exact", "chips_dr, logged", "chips_dr, counted",
    "chips_map, exact", "chips_map, logged", "chips_map, counted"
  })
  void itsStandardErrorIsTheJackknifes(String name, String kind) {
    Contexts varied = batch.contexts();
    Contexts even =
        varied.withLogging(x -> varied.logging(x & ~2)).withTarget(x -> varied.target(x & ~2));
    SmallLog subject = kind.equals("logged") ? log : log.with(batch.withContexts(even));
    Call call = Call.to(name).with("weights", kind);

    assertThat(subject.estimate(call).standardError())
        .isCloseTo(subject.jackknife(call), DIFFERENCING);
  }

  @Test
  void equalRowsHaveNoStandardErrorButLoneRowsDo() {
    SmallLog equal = log.withRatios(row -> 1).withRewards(row -> 0.7);
    SmallLog lone = log.where(row -> batch.context(row) == 0 && row < 32);

    assertThat(equal.estimate(Call.to("chips").with("weights", "logged")).standardError()).isZero();
    assertThat(lone.estimate(Call.to("chips").with("weights", "counted")).standardError())
        .isGreaterThan(0.01);
  }

  @Test
  void reportsTheTargetMassThatNoCellReaches() {
    SmallLog partial = log.where(row -> batch.action(row) != 3);
    Contexts blocked = batch.contexts().withLogging(x -> Distribution.of(0.2, 0.3, 0.5, 0));
    Estimate counted = partial.estimate(Call.to("chips").with("weights", "counted"));
    Estimate exact = partial.with(partial.batch().withContexts(blocked)).estimate(Call.to("chips"));
    double missing = partial.mean(row -> partial.target(row, 3));

    assertThat(figure(counted, "unreached_target_mass")).isCloseTo(missing, ROUNDING);
    assertThat(figure(exact, "unreached_target_mass")).isCloseTo(missing, ROUNDING);
    assertThat(partial.estimate(Call.to("chips")).notes()).as("merely unlucky").hasSize(1);
    assertThat(partial.holding(Input.PROPENSITY, Input.CLUSTERS).estimate(Call.to("chips")).notes())
        .hasSize(1);
  }

  /** Actions 0 and 1 share an embedding. */
  @Test
  void chipsMipsPoolsActionsWithOneEmbedding() {
    IntToDoubleFunction weight =
        row ->
            batch.action(row) > 1
                ? weight("exact", row)
                : log.sumWhere(group(row), i -> log.target(i, 0) + log.target(i, 1))
                    / log.sumWhere(group(row), i -> log.logging(i, 0) + log.logging(i, 1));

    assertThat(log.estimate(Call.to("chips_mips")).value())
        .isCloseTo(log.mean(row -> weight.applyAsDouble(row) * log.r(row)), ROUNDING);
    assertThat(log.holding(Input.PROPENSITY, Input.CLUSTERS).estimate(Call.to("chips_mips")))
        .extracting(Estimate::value)
        .isEqualTo(log.estimate(Call.to("chips_mips").with("weights", "logged")).value());
  }
}
