package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Batch;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The link that suits a log's rewards, and the units in which models see them, so that no prior
 * depends on the user's units. A model sees (min(r, cap) − origin) / unit.
 *
 * @param lowest the smallest reward in the sample
 * @param highest the largest
 * @param cap keeps a few huge rewards from passing for structure
 * @param inflation restores the share of the mean that the cap removed
 */
public record RewardScale(
    Link link,
    double origin,
    double unit,
    double lowest,
    double highest,
    double cap,
    double inflation)
    implements Serializable {
  /** Non-negative rewards whose deviation is below this share of their mean are additive. */
  private static final double NARROW = 0.5;

  /** The scale of a batch that has at least two different rewards. */
  static RewardScale of(Batch sample) {
    double[] sorted = sample.rewards().clone();
    Arrays.sort(sorted);
    double lowest = sorted[0];
    double highest = sorted[sorted.length - 1];
    if (Arrays.stream(sorted).allMatch(reward -> reward == lowest || reward == highest)) {
      return new RewardScale(Link.LOGIT, lowest, highest - lowest, lowest, highest, highest, 1);
    }
    double mean = cappedMean(sample, highest);
    double deviation =
        Math.sqrt(Arrays.stream(sorted).map(r -> (r - mean) * (r - mean)).sum() / sorted.length);
    if (lowest < 0 || deviation < NARROW * mean) {
      return new RewardScale(Link.IDENTITY, mean, deviation, lowest, highest, highest, 1);
    }
    long positive = Arrays.stream(sorted).filter(reward -> reward > 0).count();
    double cap = sorted[sorted.length - (int) Math.sqrt((double) positive)];
    double unit = cappedMean(sample, cap);
    return new RewardScale(Link.LOG, 0, unit, lowest, highest, cap, mean / unit);
  }

  /** The scale of a batch whose rewards are all the same. */
  static RewardScale ofConstant(double reward) {
    return new RewardScale(Link.IDENTITY, reward, 1, reward, reward, reward, 1);
  }

  /** Whether there are just two rewards, such as a click and none. */
  public boolean isTwoValued() {
    return link == Link.LOGIT;
  }

  double toModel(double reward) {
    return (Math.min(reward, cap) - origin) / unit;
  }

  /** A model's mean, kept within the rewards that were seen. */
  double bounded(double mean) {
    return Math.max(toModel(lowest), Math.min(mean, toModel(highest)));
  }

  double toReward(double mean) {
    return origin + unit * inflation * bounded(mean);
  }

  /** The variance of a reward with this mean, up to a constant factor. */
  public double relativeVariance(double meanReward) {
    return Math.max(0, link.variance((meanReward - origin) / unit));
  }

  private static double cappedMean(Batch sample, double cap) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < sample.size(); row++) {
      sum += sample.weight(row) * Math.min(sample.reward(row), cap);
      total += sample.weight(row);
    }
    return sum / total;
  }
}
