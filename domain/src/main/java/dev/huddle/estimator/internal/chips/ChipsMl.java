package dev.huddle.estimator.internal.chips;

import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Law;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import java.util.Set;
import java.util.function.UnaryOperator;

/** CHIPS with each reward replaced by its pool's mean. */
public final class ChipsMl implements EstimatorPlugin {
  @Override
  public Declaration declaration() {
    return ClusterChoice.declare("chips_ml", "CHIPS with mean rewards", Pooling.POOL);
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
    Pooling pooling = new Pooling(arguments.get(Pooling.POOL), null);
    return parts -> clusters.fit(parts, pooling, UnaryOperator.identity());
  }
}
