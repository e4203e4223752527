package dev.huddle.estimator.internal.weighting;

import dev.huddle.estimator.Capability;
import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Law;
import dev.huddle.estimator.spi.Slope;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.Range;
import dev.huddle.plugin.Tunable;
import java.util.Set;

/** Inverse propensity scoring (Horvitz and Thompson, 1952): mean(min(w, clip)·r). */
public final class Ips implements EstimatorPlugin {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Parameter<Tunable> CLIP =
      Parameter.tunable("clip", Range.above(0).upTo(NONE), Slope.RULE, "the largest weight kept")
          .orElse(new Tunable.Fixed(NONE));

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "ips", "Rewards weighted by target/logging probability", CLIP, IntervalChoice.PARAMETER);
  }

  @Override
  public Set<Input> needs() {
    return Set.of(Input.PROPENSITY);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.WEIGHTED_MEAN, Capability.FITS_NOTHING);
  }

  @Override
  public boolean readsFeatures() {
    return false;
  }

  @Override
  public Set<Law> laws(Arguments arguments) {
    return Slope.laws(arguments.get(CLIP) instanceof Tunable.Rule);
  }

  @Override
  public Estimator create(Arguments arguments) {
    return parts ->
        arguments
            .get(IntervalChoice.PARAMETER)
            .around(
                Slope.tune(
                    "clip",
                    arguments.get(CLIP),
                    Weighted.LIMITS,
                    parts.logRows(),
                    clip -> Weighted.mean(WeightRule.clipAt(clip))));
  }
}
