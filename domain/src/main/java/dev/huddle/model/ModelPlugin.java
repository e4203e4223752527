package dev.huddle.model;

import dev.huddle.plugin.Kind;
import dev.huddle.plugin.Plugin;

/** Declares a way to learn a reward model. */
public interface ModelPlugin extends Plugin<RewardLearner> {
  Kind<RewardLearner> KIND = new Kind<>("model", RewardLearner.class, ModelPlugin.class);
}
