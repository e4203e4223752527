package dev.huddle.learning.internal;

/** How a linear score becomes a prediction, with the loss that belongs to it. */
enum Link {
  /** Squared error. */
  IDENTITY {
    @Override
    double mean(double score) {
      return score;
    }

    @Override
    double score(double mean) {
      return mean;
    }

    @Override
    double variance(double mean) {
      return 1;
    }

    @Override
    double loss(double score, double target) {
      return (score - target) * (score - target) / 2;
    }
  },

  /** Cross-entropy, for targets from 0 to 1. */
  LOGIT {
    @Override
    double mean(double score) {
      return 1 / (1 + Math.exp(-score));
    }

    @Override
    double score(double mean) {
      return Math.log(mean / (1 - mean));
    }

    @Override
    double variance(double mean) {
      return mean * (1 - mean);
    }

    @Override
    double loss(double score, double target) {
      return Math.log(1 + Math.exp(-Math.abs(score))) + Math.max(score, 0) - target * score;
    }
  };

  abstract double mean(double score);

  abstract double score(double mean);

  /** The loss's second derivative where the prediction is {@code mean}. */
  abstract double variance(double mean);

  /** Its derivative by the score is {@code mean(score) - target}. */
  abstract double loss(double score, double target);
}
