package dev.huddle.estimator.internal.weighting;

import dev.huddle.estimator.Capability;
import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import java.util.Set;

/** Self-normalised IPS (Swaminathan and Joachims, 2015): Σwr/Σw. */
public final class Snips implements EstimatorPlugin {
  @Override
  public Declaration declaration() {
    return Declaration.of("snips", "IPS divided by the mean weight", IntervalChoice.PARAMETER);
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
  public Estimator create(Arguments arguments) {
    IntervalChoice interval = arguments.get(IntervalChoice.PARAMETER);
    return parts -> interval.around(Weighted.selfNormalised());
  }
}
