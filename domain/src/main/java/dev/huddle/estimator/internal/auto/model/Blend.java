package dev.huddle.estimator.internal.auto.model;

import java.io.Serializable;
import java.util.List;

/** A weighted average of models, which predicts in the rewards' own units. */
record Blend(RewardScale scale, List<Member> members) implements Serializable {
  record Member(AdditiveModel model, double share) implements Serializable {}

  double[] predict(Pairs pairs) {
    double[] rewards = new double[pairs.size()];
    for (Member member : members) {
      double[] means = member.model().predict(pairs);
      for (int pair = 0; pair < rewards.length; pair++) {
        rewards[pair] += member.share() * scale.toReward(means[pair]);
      }
    }
    return rewards;
  }
}
