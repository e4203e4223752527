package dev.huddle.estimator.internal.auto.model;

import java.io.Serializable;

/** A number that is known for every (context, action) pair before any reward is seen. */
sealed interface Covariate extends Serializable {
  double[] of(Pairs pairs);

  /** Those that need no fitting. */
  enum Plain implements Covariate {
    ONE,
    /** 1 for the target's likeliest actions in the context, and 0 for the others. */
    FIRST_CHOICE,
    /** The target's probability. */
    TARGET,
    /** Its logarithm. */
    TARGET_SCORE,
    /** The logarithm of the logging policy's probability; that of the uniform one where it is 0. */
    LOGGING_SCORE,
    /** The target's score less the logging policy's. */
    LOG_WEIGHT;

    @Override
    public double[] of(Pairs pairs) {
      Scene scene = pairs.scene();
      return switch (this) {
        case ONE -> pairs.column(pair -> 1);
        // A logged probability may be a rounded copy of the distribution's.
        case FIRST_CHOICE ->
            pairs.column(
                pair -> pairs.target(pair) > 0.999 * scene.highest()[pairs.context(pair)] ? 1 : 0);
        case TARGET -> pairs.column(pairs::target);
        case TARGET_SCORE -> pairs.column(pair -> scene.score(pairs.target(pair)));
        case LOG_WEIGHT -> {
          double[] target = pairs.values(TARGET_SCORE);
          double[] logging = pairs.values(LOGGING_SCORE);
          yield pairs.column(pair -> target[pair] - logging[pair]);
        }
        case LOGGING_SCORE ->
            pairs.column(
                pair -> {
                  double logging =
                      scene.contexts().logging(pairs.context(pair)).probability(pairs.action(pair));
                  return logging == 0 ? 0 : scene.score(logging);
                });
      };
    }
  }

  /** One dimension of the context. */
  record Feature(int dimension) implements Covariate {
    @Override
    public double[] of(Pairs pairs) {
      var features = pairs.scene().contexts().features();
      double[] column = new double[pairs.size()];
      for (int pair = 0; pair < column.length; pair++) {
        column[pair] = features.get(pairs.context(pair), dimension);
      }
      return column;
    }
  }

  /** The user's own prediction, on the scale of the link. */
  record Predicted(RewardScale scale) implements Covariate {
    /** Keeps a prediction of exactly 0 or 1 from outweighing all others. */
    private static final double MARGIN = 1e-4;

    @Override
    public double[] of(Pairs pairs) {
      var contexts = pairs.scene().contexts();
      return pairs.column(
          pair -> {
            double given =
                scale.toModel(contexts.predicted(pairs.context(pair))[pairs.action(pair)]);
            return scale.link().eta(MARGIN + (1 - 2 * MARGIN) * scale.bounded(given));
          });
    }
  }

  /**
   * How much more the target favours the action here than it does in the rest of the cluster. If
   * rewards follow this, cluster weights are biased.
   *
   * @param typical the mean centred score in each cell
   */
  record Personal(Grouping cells, double[] typical) implements Covariate {
    @Override
    public double[] of(Pairs pairs) {
      double[] scores = pairs.values(Plain.TARGET_SCORE);
      double[] means = pairs.scene().meanScores();
      int[] cell = pairs.groups(cells);
      return pairs.column(pair -> scores[pair] - means[pairs.context(pair)] - typical[cell[pair]]);
    }
  }

  /** Another covariate in standard units, held within the range in which it was seen. */
  record Standard(Covariate raw, double mean, double deviation, double lowest, double highest)
      implements Covariate {
    /** Beyond this many deviations a value says more about an outlier than about a trend. */
    private static final double FARTHEST = 12;

    static Standard of(Covariate raw, Pairs pairs, double[] weights) {
      double[] values = raw.of(pairs);
      double total = 0;
      double sum = 0;
      double lowest = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      for (int pair = 0; pair < values.length; pair++) {
        total += weights[pair];
        sum += weights[pair] * values[pair];
        lowest = values[pair] < lowest ? values[pair] : lowest;
        highest = values[pair] > highest ? values[pair] : highest;
      }
      double mean = sum / total;
      double squares = 0;
      for (int pair = 0; pair < values.length; pair++) {
        squares += weights[pair] * (values[pair] - mean) * (values[pair] - mean);
      }
      double deviation = Math.sqrt(squares / total);
      return new Standard(
          raw,
          mean,
          deviation,
          Math.max(lowest, mean - FARTHEST * deviation),
          Math.min(highest, mean + FARTHEST * deviation));
    }

    /** Whether it differs between pairs by more than rounding. */
    boolean varies() {
      return deviation > 1e-9 * (1 + Math.abs(mean));
    }

    @Override
    public double[] of(Pairs pairs) {
      double[] column = raw.of(pairs);
      for (int pair = 0; pair < column.length; pair++) {
        double value = column[pair];
        column[pair] =
            ((value < lowest ? lowest : value > highest ? highest : value) - mean) / deviation;
      }
      return column;
    }
  }
}
