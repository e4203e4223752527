package dev.huddle.estimator.internal.auto.reward;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A reward's score as a sum of random effects: of actions, clusters, their cells, and features. */
record AdditiveModel(double intercept, List<Effect> effects) implements Serializable {
  /** The {@link Term#feature} of a term whose coefficients are levels, not slopes. */
  static final int NO_FEATURE = -1;

  /**
   * One coefficient for each class of a {@link ContextCoding} factor, and perhaps for each action.
   *
   * @param actions the number of actions, or 1 if the term does not tell them apart
   */
  record Term(int factor, int actions, int feature) implements Serializable {}

  /**
   * A fitted term.
   *
   * @param evidence the log Bayes factor of its coefficients against none
   */
  record Effect(Term term, double[] coefficients, double evidence) implements Serializable {}

  /** Writes each pair's score, and the part of it that does not depend on the action. */
  void score(ContextCoding.Coded coded, PairBlock pairs, double[] whole, double[] ofContext) {
    Arrays.fill(ofContext, 0, pairs.size, intercept);
    Arrays.fill(whole, 0, pairs.size, 0);
    for (Effect effect : effects) {
      Term term = effect.term();
      int[] classes = coded.classes()[term.factor()];
      double[] sums = term.actions() == 1 ? ofContext : whole;
      if (term.feature() == NO_FEATURE) {
        addLevels(effect, classes, pairs, sums);
      } else {
        addSlopes(effect, coded.scores()[term.feature()], pairs, sums);
      }
    }
    for (int pair = 0; pair < pairs.size; pair++) {
      whole[pair] += ofContext[pair];
    }
  }

  private static void addLevels(Effect effect, int[] classes, PairBlock pairs, double[] sums) {
    int actions = effect.term().actions();
    int mask = actionMask(effect);
    double[] levels = effect.coefficients();
    int[] context = pairs.context;
    int[] action = pairs.action;
    for (int pair = 0, size = pairs.size; pair < size; pair++) {
      sums[pair] += levels[classes[context[pair]] * actions + (action[pair] & mask)];
    }
  }

  /** A feature has one slope for all contexts. */
  private static void addSlopes(Effect effect, float[] values, PairBlock pairs, double[] sums) {
    int mask = actionMask(effect);
    double[] slopes = effect.coefficients();
    int[] context = pairs.context;
    int[] action = pairs.action;
    for (int pair = 0, size = pairs.size; pair < size; pair++) {
      sums[pair] += values[context[pair]] * slopes[action[pair] & mask];
    }
  }

  /** Keeps an action's number, or makes it 0 if the term does not tell actions apart. */
  private static int actionMask(Effect effect) {
    return effect.term().actions() == 1 ? 0 : -1;
  }
}
