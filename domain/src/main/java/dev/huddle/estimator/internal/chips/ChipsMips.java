package dev.huddle.estimator.internal.chips;

import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Law;
import dev.huddle.estimator.internal.marginal.LoggedEmbeddings;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import java.util.Set;

/** CHIPS over action embeddings: mean(p(e|c, π)/p(e|c, π₀)·r). */
public final class ChipsMips implements EstimatorPlugin {
  @Override
  public Declaration declaration() {
    return ClusterChoice.declare(
        "chips_mips", "IPS pooled over similar contexts and similar actions");
  }

  @Override
  public Set<Input> needs() {
    return Set.of(Input.EMBEDDINGS);
  }

  @Override
  public Set<Law> laws(Arguments arguments) {
    return ClusterChoice.of(arguments).laws();
  }

  @Override
  public Estimator create(Arguments arguments) {
    ClusterChoice clusters = ClusterChoice.of(arguments);
    return parts ->
        clusters.fit(parts, Pooling.NONE, table -> table.byEmbedding(LoggedEmbeddings.in(parts)));
  }
}
