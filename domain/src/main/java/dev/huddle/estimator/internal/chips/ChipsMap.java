package dev.huddle.estimator.internal.chips;

import dev.huddle.core.InvalidInputException;
import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Law;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.Range;
import dev.huddle.plugin.Tunable;
import java.util.Set;
import java.util.function.UnaryOperator;

/** CHIPS with each reward replaced by (α − 1 + Σr)/(α + β + n − 2) over its pool. */
public final class ChipsMap implements EstimatorPlugin {
  private static final Parameter<Tunable> ALPHA =
      Parameter.tunable("alpha", Range.atLeast(1), "rule", "the prior's successes, plus one")
          .orElse(new Tunable.Fixed(20));
  private static final Parameter<Double> BETA =
      Parameter.real("beta", Range.atLeast(1), "the prior's failures, plus one; else alpha");
  private static final Parameter<Double> LOW =
      Parameter.real("low", Range.FINITE, "the lowest possible reward").orElse(0.0);
  private static final Parameter<Double> HIGH =
      Parameter.real("high", Range.FINITE, "the highest possible reward").orElse(1.0);

  @Override
  public Declaration declaration() {
    return ClusterChoice.declare(
        "chips_map",
        "CHIPS with mean rewards shrunk by a Beta prior",
        ALPHA,
        BETA,
        Pooling.POOL,
        LOW,
        HIGH);
  }

  @Override
  public Set<Input> needs() {
    return Set.of();
  }

  @Override
  public Set<Law> laws(Arguments arguments) {
    return ClusterChoice.of(arguments).laws();
  }

  @Override
  public Estimator create(Arguments arguments) {
    ClusterChoice clusters = ClusterChoice.of(arguments);
    double low = arguments.get(LOW);
    double high = arguments.get(HIGH);
    if (low >= high) {
      throw new InvalidInputException("low must be below high");
    }
    Pooling.BetaPrior prior =
        new Pooling.BetaPrior(arguments.get(ALPHA), arguments.find(BETA).orElse(null), low, high);
    Pooling pooling = new Pooling(arguments.get(Pooling.POOL), prior);
    return parts -> clusters.fit(parts, pooling, UnaryOperator.identity());
  }
}
