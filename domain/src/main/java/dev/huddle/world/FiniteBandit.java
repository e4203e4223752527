package dev.huddle.world;

import dev.huddle.log.Contexts;

/** A problem with finitely many contexts, whose every probability can be listed. */
public interface FiniteBandit extends Bandit {
  /** All contexts, with both policies. */
  Contexts contexts();

  double contextProbability(int context);

  /** The cluster that the context was generated in, which estimators are not told. */
  int trueCluster(int context);

  /** E[r | x, a]. */
  double meanReward(int context, int action);

  /** E[r² | x, a]. */
  double meanSquaredReward(int context, int action);

  /** E[r | x, a, e]. Override it if the reward depends on an embedding that the action draws. */
  default double meanReward(int context, int action, int embedding) {
    return meanReward(context, action);
  }

  /** E[r² | x, a, e]. */
  default double meanSquaredReward(int context, int action, int embedding) {
    return meanSquaredReward(context, action);
  }
}
