package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A distribution's likely actions, and a systematic sample of the others. Contexts often share one
 * distribution, so it is laid out once, and each sample then costs its own size.
 */
final class Thinning {
  /** Takes an action, its probability, and the probability that it stands for. */
  interface Visitor {
    void visit(int action, double probability, double mass);
  }

  private final double[] probabilities;
  private final int[] likely;

  /** The probability of the unlikely actions, up to and with each action. */
  private final double[] cumulative;

  private int likelyCount;
  private @Nullable Distribution laidOut;
  private double quantum;

  Thinning(int actions) {
    probabilities = new double[actions];
    likely = new int[actions];
    cumulative = new double[actions];
  }

  /**
   * Visits each action likelier than {@code quantum}, and one action per quantum of the rest.
   *
   * @param start uniform between 0 and 1
   */
  void visit(Distribution distribution, double quantum, double start, Visitor visitor) {
    if (quantum != this.quantum || !distribution.equals(laidOut)) {
      layOut(distribution, quantum);
    }
    for (int i = 0; i < likelyCount; i++) {
      visitor.visit(likely[i], probabilities[likely[i]], probabilities[likely[i]]);
    }
    double rest = cumulative[cumulative.length - 1];
    for (double point = (1 - start) * quantum; rest > 0 && point <= rest; point += quantum) {
      int action = firstReaching(point);
      visitor.visit(action, probabilities[action], quantum);
    }
  }

  private void layOut(Distribution distribution, double newQuantum) {
    laidOut = distribution;
    quantum = newQuantum;
    Scene.spell(distribution, probabilities);
    likelyCount = 0;
    double sum = 0;
    for (int action = 0; action < probabilities.length; action++) {
      if (probabilities[action] > quantum) {
        likely[likelyCount++] = action;
      } else {
        sum += probabilities[action];
      }
      cumulative[action] = sum;
    }
  }

  private int firstReaching(double point) {
    int low = 0;
    for (int size = cumulative.length; size > 1; size -= size >>> 1) {
      int half = size >>> 1;
      low += cumulative[low + half - 1] < point ? half : 0;
    }
    return low;
  }
}
