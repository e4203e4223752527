package dev.huddle.theory;

import dev.huddle.log.Distribution;

/**
 * One context of a {@link FiniteWorld}.
 *
 * @param frequency how often it occurs, relative to the world's other contexts
 * @param cluster numbered from 0
 * @param predicted a fixed reward model's prediction for each action, right or wrong
 */
public record Situation(
    double frequency,
    int cluster,
    Distribution logging,
    Distribution target,
    Rewards rewards,
    double[] predicted) {

  /** What an action earns in this context, once it has drawn an embedding. */
  @FunctionalInterface
  public interface Rewards {
    RewardLaw of(int action, int embedding);
  }

  public Situation {
    if (!(frequency > 0 && Double.isFinite(frequency)) || cluster < 0) {
      throw new IllegalArgumentException(
          "a context needs a positive frequency and a cluster numbered from 0");
    }
    Probabilities.require("the logging policy", logging, predicted.length);
    Probabilities.require("the target policy", target, predicted.length);
  }

  /** A context of frequency 1, with one reward per action and predictions of 0. */
  public static Situation of(
      int cluster, Distribution logging, Distribution target, RewardLaw... rewards) {
    return new Situation(
        1,
        cluster,
        logging,
        target,
        (action, embedding) -> rewards[action],
        new double[rewards.length]);
  }

  public Situation withFrequency(double frequency) {
    return new Situation(frequency, cluster, logging, target, rewards, predicted);
  }

  public Situation withPolicies(Distribution logging, Distribution target) {
    return new Situation(frequency, cluster, logging, target, rewards, predicted);
  }

  public Situation withRewards(Rewards rewards) {
    return new Situation(frequency, cluster, logging, target, rewards, predicted);
  }

  public Situation withPredictions(double... predicted) {
    return new Situation(frequency, cluster, logging, target, rewards, predicted);
  }

  public int actions() {
    return predicted.length;
  }
}
