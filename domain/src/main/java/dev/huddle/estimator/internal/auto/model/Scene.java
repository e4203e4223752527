package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * A batch's contexts, with what the models need to know of each. The target's columns are 0 where
 * the log has no target distribution.
 *
 * @param leaves each context's leaf of the {@link ClusterTree}
 * @param meanScores each context's mean {@link #score} of the target, over the actions
 * @param highest each context's highest probability under the target
 */
record Scene(Contexts contexts, int actions, int[] leaves, double[] meanScores, double[] highest) {
  /** Keeps the score of an action that is never taken finite. */
  private static final double FLOOR = 1e-4;

  static Scene of(Contexts contexts, int actions, ClusterTree tree, boolean hasTarget) {
    int size = contexts.size();
    int[] leaves = tree.place(contexts.features());
    Scene scene = new Scene(contexts, actions, leaves, new double[size], new double[size]);
    if (hasTarget) {
      scene.summariseTargets();
    }
    return scene;
  }

  /** The logarithm of a probability, relative to the uniform one. */
  double score(double probability) {
    return Math.log(actions * probability + FLOOR);
  }

  /** Writes out a distribution's probabilities. */
  static void spell(Distribution distribution, double[] probabilities) {
    Arrays.fill(probabilities, 0);
    distribution.addTo(probabilities, 1);
  }

  private void summariseTargets() {
    double[] probabilities = new double[actions];
    IdentityHashMap<Distribution, Integer> firstWith = new IdentityHashMap<>();
    for (int context = 0; context < contexts.size(); context++) {
      Integer first = firstWith.putIfAbsent(contexts.target(context), context);
      if (first == null) {
        spell(contexts.target(context), probabilities);
        summarise(context, probabilities);
      } else {
        meanScores[context] = meanScores[first];
        highest[context] = highest[first];
      }
    }
  }

  private void summarise(int context, double[] probabilities) {
    double sum = 0;
    double score = 0;
    for (int action = 0; action < actions; action++) {
      if (action == 0 || probabilities[action] != probabilities[action - 1]) {
        score = score(probabilities[action]);
        highest[context] = Math.max(highest[context], probabilities[action]);
      }
      sum += score;
    }
    meanScores[context] = sum / actions;
  }
}
