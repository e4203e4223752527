package dev.huddle.verification.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.InvalidInputException;
import dev.huddle.evaluation.ArrayLog;
import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.Evaluator;
import dev.huddle.log.Log;
import dev.huddle.testing.Shop;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ArrayLogTest {
  private static final int[] ACTIONS = {0, 1};
  private static final double[] REWARDS = {1, 0};

  @Test
  void theShopLogAsArraysGivesItsReferenceValues() {
    double[][] target = Shop.target();
    double[][] logging = Shop.logging();
    double[][] predicted = Shop.predicted();
    ArrayLog log =
        ArrayLog.of(Shop.actions(), Shop.rewards())
            .contexts(Shop.contexts())
            .clusters(Shop.segments())
            .propensities(Shop.propensities())
            .target(row -> target[row])
            .logging(row -> logging[row])
            .predictions(row -> predicted[row]);
    Evaluation shop = Evaluator.create().evaluate(log.build());

    assertThat(shop.result("dr").value()).isCloseTo(0.327964852462, within(1e-9));
    assertThat(shop.result("chips").value()).isCloseTo(0.250724517548, within(1e-9));
    assertThat(shop.headline().name()).isEqualTo("auto");
  }

  @Test
  void leavingOutTheClusterDiagnosticsChangesNothingElse() {
    double[][] target = Shop.target();
    Log log =
        ArrayLog.of(Shop.actions(), Shop.rewards())
            .contexts(Shop.contexts())
            .propensities(Shop.propensities())
            .target(row -> target[row])
            .build();

    Evaluation whole = Evaluator.create().evaluate(log);
    Evaluation lean = Evaluator.create().withoutClusterDiagnostics().evaluate(log);

    assertThat(whole.clusters()).isPresent();
    assertThat(lean.clusters()).isEmpty();
    assertThat(lean).usingRecursiveComparison().ignoringFields("clusters").isEqualTo(whole);
  }

  @Test
  void weightsCountAsRowsAndPositionsKeepCellsApart() {
    ArrayLog log =
        ArrayLog.of(new int[] {0, 0}, REWARDS)
            .weights(new double[] {3, 1})
            .positions(new int[] {0, 1})
            .propensities(new double[] {0.5, 0.5})
            .targetPropensities(new double[] {0.25, 1});

    assertThat(Evaluator.create().estimators("chips").evaluate(log.build()).headline().value())
        .isCloseTo(3 * 0.5 / 4, within(1e-12));
  }

  @Test
  void aBadValueIsNamedByItsArrayAndIndex() {
    assertRefused(() -> ArrayLog.of(ACTIONS, new double[] {1, Double.NaN}), "rewards[1]");
    assertRefused(() -> ArrayLog.of(new int[] {-1, 0}, REWARDS), "actions[0]");
    assertRefused(() -> ArrayLog.of(ACTIONS, new double[3]), "rewards");
    assertRefused(
        () -> ArrayLog.of(ACTIONS, REWARDS).propensities(new double[] {0.5, 0}), "propensities[1]");
    assertRefused(
        () -> ArrayLog.of(ACTIONS, REWARDS).target(row -> new double[] {0.5, 0.2}), "target");
    assertRefused(() -> ArrayLog.of(ACTIONS, REWARDS).build(), "give the target");
  }

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
  }
}
