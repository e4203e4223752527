package dev.huddle.estimator;

import java.io.Serializable;
import java.util.function.UnaryOperator;

/** An estimate, or the reason why the data gives none. */
public sealed interface Outcome extends Serializable permits Estimate, NoEstimate {
  /** The changed estimate, if there is one. */
  default Outcome map(UnaryOperator<Estimate> change) {
    return this instanceof Estimate estimate ? change.apply(estimate) : this;
  }
}
