package dev.huddle.estimator.internal.auto.model;

/**
 * How a sum of effects η becomes a mean reward μ. Each link is canonical for its loss, so the
 * variance function is also dμ/dη.
 */
enum Link {
  /** Effects add up; for rewards of either sign, or far from zero. */
  IDENTITY {
    @Override
    double mean(double eta) {
      return eta;
    }

    @Override
    double eta(double mean) {
      return mean;
    }

    @Override
    double variance(double mean) {
      return 1;
    }

    @Override
    double loss(double reward, double mean) {
      return mean * (mean / 2 - reward);
    }

    @Override
    double damped(double step) {
      return step;
    }
  },

  /** Effects multiply; for counts and revenue. */
  LOG {
    @Override
    double mean(double eta) {
      return Math.exp(Math.min(eta, LARGEST_ETA));
    }

    @Override
    double eta(double mean) {
      return Math.log(Math.max(mean, TINY));
    }

    @Override
    double variance(double mean) {
      return mean;
    }

    @Override
    double loss(double reward, double mean) {
      return reward == 0 ? mean : mean - reward * eta(mean);
    }
  },

  /** Effects multiply the odds; for clicks. */
  LOGIT {
    @Override
    double mean(double eta) {
      return 1 / (1 + Math.exp(Math.min(-eta, LARGEST_ETA)));
    }

    @Override
    double eta(double mean) {
      return LOG.eta(mean) - LOG.eta(1 - mean);
    }

    @Override
    double variance(double mean) {
      return mean * (1 - mean);
    }

    @Override
    double loss(double reward, double mean) {
      double ofClicks = reward == 0 ? 0 : reward * LOG.eta(mean);
      return -ofClicks - (1 - reward) * LOG.eta(1 - mean);
    }
  };

  private static final double LARGEST_ETA = 30;
  private static final double TINY = 1e-9;

  abstract double mean(double eta);

  abstract double eta(double mean);

  /** The reward's variance at this mean, up to a constant factor. */
  abstract double variance(double mean);

  /** The rate at which the logarithm of that variance grows with η. */
  double skew(double mean) {
    return switch (this) {
      case IDENTITY -> 0;
      case LOG -> 1;
      case LOGIT -> 1 - 2 * mean;
    };
  }

  /** The negative quasi-log-likelihood, up to a term in the reward alone. */
  abstract double loss(double reward, double mean);

  /** A Newton step, shortened where the curvature that it assumed no longer holds. */
  double damped(double step) {
    return Math.abs(step) <= 1 ? step : Math.copySign(1 + Math.log(Math.abs(step)), step);
  }
}
