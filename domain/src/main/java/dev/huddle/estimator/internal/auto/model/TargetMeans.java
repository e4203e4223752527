package dev.huddle.estimator.internal.auto.model;

import dev.huddle.core.Seed;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Σₐ π(a|x) q̂(x, a) for many contexts, a bounded block of pairs at a time.
 *
 * <p>The sum is exact where there are few actions, or few for the rows of the context. Otherwise
 * the likely actions count exactly and the unlikely ones by a systematic sample, which is unbiased
 * and keeps the work in proportion to the rows.
 */
final class TargetMeans {
  private static final int BLOCK = 1 << 12;
  private static final int PAIRS_PER_ROW = 64;

  private final Scene scene;
  private final Blend model;
  private final double[] means;
  private final Map<Integer, Thinning> byPosition = new HashMap<>();
  private final int[] context;
  private final int[] action;
  private final double[] target;
  private final double[] mass;
  private int size;

  private TargetMeans(Scene scene, Blend model) {
    this.scene = scene;
    this.model = model;
    this.means = new double[scene.contexts().size()];

    this.context = new int[BLOCK];
    this.action = new int[BLOCK];
    this.target = new double[BLOCK];
    this.mass = new double[BLOCK];
  }

  /** The mean for each context that has rows. */
  static double[] of(Scene scene, Blend model, int[] rowsByContext, Seed seed) {
    TargetMeans sums = new TargetMeans(scene, model);
    for (int context = 0; context < rowsByContext.length; context++) {
      if (rowsByContext[context] > 0) {
        double budget = (double) PAIRS_PER_ROW * rowsByContext[context];
        sums.add(context, budget >= scene.actions() ? 0 : 1 / budget, seed.uniform(context));
      }
    }
    sums.flush();
    return sums.means;
  }

  /** Each sampled action stands for {@code quantum} of probability. */
  private void add(int x, double quantum, double start) {
    byPosition
        .computeIfAbsent(scene.contexts().position(x), position -> new Thinning(scene.actions()))
        .visit(
            scene.contexts().target(x),
            quantum,
            start,
            (a, probability, weight) -> append(x, a, probability, weight));
  }

  private void append(int x, int a, double probability, double weight) {
    context[size] = x;
    action[size] = a;
    target[size] = probability;
    mass[size] = weight;
    if (++size == BLOCK) {
      flush();
    }
  }

  private void flush() {
    double[] rewards =
        model.predict(new Pairs(scene, Arrays.copyOf(context, size), action, target));
    for (int pair = 0; pair < size; pair++) {
      means[context[pair]] += mass[pair] * (rewards[pair] - model.scale().origin());
    }
    size = 0;
  }
}
