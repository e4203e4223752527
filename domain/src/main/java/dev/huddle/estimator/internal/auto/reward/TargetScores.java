package dev.huddle.estimator.internal.auto.reward;

import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.model.spi.RewardScale;
import java.io.Serializable;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The target's probabilities as columns of a {@link Stack}. A target was usually trained to find
 * good actions, so its opinion is often the best predictor that a short log has.
 *
 * @param hasDistribution whether the log gives the target's probability of every action
 */
record TargetScores(int actions, boolean hasDistribution) implements Serializable {
  // Where the columns stand: log π, then π, which lets the trend bend, then the context's mean of
  // log π, which takes out the constant that a softmax subtracts, and last whether the
  // action is the target's first choice.
  static final int SCORE = Ensemble.COLUMNS;
  static final int PROBABILITY = SCORE + 1;
  static final int MEAN_SCORE = SCORE + 2;
  static final int FIRST_CHOICE = SCORE + 3;
  static final int COLUMNS = SCORE + 4;

  /** Probabilities below this share of the uniform one all count as "never". */
  private static final double FLOOR = 0.01;

  /** The weakly informative prior of Gelman and others (2008), which shrinks no real gain away. */
  private static final double WIDE_PRIOR = 2.5;

  /**
   * How far the trend may bend over the range of π. The few likeliest actions alone decide the
   * bend, so a wider prior added more noise than it removed bias in the development worlds.
   */
  private static final double BEND_PRIOR = 0.3;

  private static final double NO_EFFECT = 1e-9;

  /** Past this many distributions, one over few actions is summarised faster than it is kept. */
  private static final int FEW = 256;

  /** What the columns need of one context's distribution. Both are 0 if that is unknown. */
  record Summary(double meanScore, double highest) {
    /** A logged probability may be a rounded copy of the distribution's. */
    double firstChoice(double probability) {
      return highest > 0 && probability > 0.999 * highest ? 1 : 0;
    }
  }

  double score(double probability) {
    return Math.log(actions * probability + FLOOR);
  }

  /** The columns at a sample's logged actions. The first choice starts with no effect. */
  List<Stack.Column> columns(Batch sample) {
    Summary[] summaries = summaries(sample.contexts());
    double[] firstChoices = new double[sample.size()];
    double[] probabilities = new double[sample.size()];
    double[] meanScores = new double[sample.size()];
    Arrays.setAll(probabilities, sample::targetPropensity);
    Arrays.setAll(meanScores, row -> summaries[sample.context(row)].meanScore());
    Arrays.setAll(
        firstChoices, row -> summaries[sample.context(row)].firstChoice(probabilities[row]));
    double highest = Arrays.stream(probabilities).max().orElse(0);
    return List.of(
        new Stack.Column(Arrays.stream(probabilities).map(this::score).toArray(), 0, WIDE_PRIOR),
        new Stack.Column(probabilities, 0, BEND_PRIOR / Math.max(highest, 1.0 / actions)),
        new Stack.Column(meanScores, 0, WIDE_PRIOR),
        new Stack.Column(firstChoices, 0, NO_EFFECT));
  }

  /**
   * Fits the stack. The first choice gets an effect of its own, in {@code columns} too, only if it
   * departs from the trend by more than Schwarz's criterion asks.
   */
  static Stack fit(
      RewardScale scale, List<Stack.Column> columns, double[] rewards, double[] weights) {
    Stack stack = Stack.fit(scale, columns, rewards, weights);
    if (stack.scoreTest(columns, FIRST_CHOICE, rewards, weights) > Math.log(rewards.length)) {
      columns.set(
          FIRST_CHOICE, new Stack.Column(columns.get(FIRST_CHOICE).values(), 0, WIDE_PRIOR));
      return Stack.fit(scale, columns, rewards, weights);
    }
    return stack;
  }

  Summary[] summaries(Contexts contexts) {
    Summary[] summaries = new Summary[contexts.size()];
    Arrays.fill(summaries, new Summary(0, 0));
    IdentityHashMap<Distribution, Summary> known = new IdentityHashMap<>();
    for (int context = 0; hasDistribution && context < summaries.length; context++) {
      Distribution target = contexts.target(context);
      Summary summary = known.get(target);
      summaries[context] = summary == null ? summary(target) : summary;
      if (summary == null && (actions > TargetedModel.PAIRS_PER_ROW || known.size() < FEW)) {
        known.put(target, summaries[context]);
      }
    }
    return summaries;
  }

  private Summary summary(Distribution target) {
    int[] peaks = target.peaks();
    double sum = (actions - peaks.length) * score(target.floor());
    double highest = target.floor();
    for (int peak : peaks) {
      sum += score(target.probability(peak));
      highest = Math.max(highest, target.probability(peak));
    }
    return new Summary(sum / actions, highest);
  }
}
