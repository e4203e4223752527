package dev.huddle.estimator.internal.tuning;

import dev.huddle.core.Seed;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Estimate;
import dev.huddle.log.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses among estimators by PAS-IF (Udagawa, Kiyohara, Narita, Saito and Tateno, AAAI 2023). It
 * splits the log so that one part stands to the other as the target does to the logging policy,
 * then scores each candidate on the second part against the first part's mean reward.
 */
public final class PasIf {
  public static final String RULE = "pasif";

  private static final int SPLITS = 10;

  /** Candidates that tie differ by rounding, which must not decide between them. */
  private static final double CLEAR_GAIN = 1 - 1e-9;

  private PasIf() {}

  /**
   * The index of the first candidate with the least squared error over several splits.
   *
   * @param candidates which must read only the logged action's two probabilities
   */
  public static int select(Batch sample, List<? extends Accumulator<?>> candidates, Seed seed) {
    SplittingRule rule = SplittingRule.imitating(sample);
    double[] ones = new double[sample.size()];
    Arrays.fill(ones, 1);
    Batch imitation = sample.withPropensities(ones).withTargetPropensities(rule.ratios());
    double[] errors = new double[candidates.size()];
    for (int split = 0; split < SPLITS; split++) {
      Batch target = half(imitation, rule, seed.derive(split), true);
      Batch logging = half(imitation, rule, seed.derive(split), false);
      for (int i = 0; i < errors.length && target.size() > 0; i++) {
        if (candidates.get(i).over(logging) instanceof Estimate estimate) {
          errors[i] += Math.pow(estimate.value() - meanReward(target), 2);
        }
      }
    }
    double rounding = 1e-20 * SplittingRule.mean(sample, row -> Math.pow(sample.reward(row), 2));
    return IntStream.range(0, errors.length)
        .reduce(
            0, (best, next) -> errors[next] < CLEAR_GAIN * errors[best] - rounding ? next : best);
  }

  private static Batch half(Batch batch, SplittingRule rule, Seed draws, boolean target) {
    return batch.select(
        IntStream.range(0, batch.size())
            .filter(row -> (draws.uniform(batch.id(row)) < rule.chances()[row]) == target)
            .toArray());
  }

  private static double meanReward(Batch batch) {
    return SplittingRule.mean(batch, batch::reward);
  }
}
