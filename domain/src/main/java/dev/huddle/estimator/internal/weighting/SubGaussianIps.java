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
import java.util.List;
import java.util.Set;

/** IPS with weights moved towards 1 (Metelli, Russo and Restelli, 2021): mean(rw/(1 − λ + λw)). */
public final class SubGaussianIps implements EstimatorPlugin {
  private static final Parameter<Tunable> LAMBDA =
      Parameter.tuned(
          "lambda",
          Range.between(0, 1),
          Slope.RULE,
          "0 gives IPS, and 1 the mean reward where the target could act");
  private static final List<Double> GRID = List.of(0., 0.001, 0.003, 0.01, 0.03, 0.1, 0.3);

  @Override
  public Declaration declaration() {
    return Declaration.of("sub_gaussian_ips", "IPS with every weight moved towards 1", LAMBDA);
  }

  @Override
  public Set<Input> needs() {
    return Set.of(Input.PROPENSITY);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.FITS_NOTHING);
  }

  @Override
  public boolean readsFeatures() {
    return false;
  }

  @Override
  public Set<Law> laws(Arguments arguments) {
    return Slope.laws(arguments.get(LAMBDA) instanceof Tunable.Rule);
  }

  @Override
  public Estimator create(Arguments arguments) {
    return parts ->
        Slope.tune(
            "lambda",
            arguments.get(LAMBDA),
            GRID,
            parts.logRows(),
            lambda -> Weighted.mean(WeightRule.harmonic(lambda)));
  }
}
