package dev.huddle.learning.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Limited-memory BFGS (Liu and Nocedal, 1989) with backtracking, for smooth convex functions. */
final class Lbfgs {
  private static final int MEMORY = 10;
  private static final int MOST_HALVINGS = 30;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  interface Objective {
    /** Returns the value at a point, and writes the gradient there. */
    double evaluate(double[] point, double[] gradient);
  }

  /** A past step, the change in the gradient over it, and their product. */
  private record Pair(double[] step, double[] change, double curvature) {}

  private final Objective objective;
  private final Deque<Pair> newestFirst = new ArrayDeque<>();
  private double[] point;
  private double[] gradient;
  private double value;

  private Lbfgs(Objective objective, double[] start) {
    this.objective = objective;
    this.point = start;
    this.gradient = new double[start.length];
    this.value = objective.evaluate(start, gradient);
  }

  /** Descends until the gradient is shorter than the tolerance, or the steps are used up. */
  static double[] minimise(Objective objective, double[] start, double tolerance, int mostSteps) {
    Lbfgs search = new Lbfgs(objective, start);
    for (int step = 0; step < mostSteps; step++) {
      if (Math.sqrt(dot(search.gradient, search.gradient)) <= tolerance || !search.descend()) {
        break;
      }
    }
    return search.point;
  }

  private boolean descend() {
    double[] uphill = inverseHessianTimesGradient();
    double slope = dot(gradient, uphill);
    double[] nextGradient = new double[point.length];
    double length = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
      double[] next = add(point.clone(), -length, uphill);
      double nextValue = objective.evaluate(next, nextGradient);
      if (nextValue < value - SUFFICIENT_DECREASE * length * slope) {
        remember(add(next.clone(), -1, point), add(nextGradient.clone(), -1, gradient));
        point = next;
        gradient = nextGradient;
        value = nextValue;
        return true;
      }
    }
    return false;
  }

  private void remember(double[] step, double[] change) {
    double curvature = dot(step, change);
    if (curvature > 0) {
      newestFirst.addFirst(new Pair(step, change, curvature));
    }
    if (newestFirst.size() > MEMORY) {
      newestFirst.removeLast();
    }
  }

  /** The two-loop recursion. */
  private double[] inverseHessianTimesGradient() {
    double[] direction = gradient.clone();
    if (newestFirst.isEmpty()) {
      return direction;
    }
    double[] shares = new double[newestFirst.size()];
    int i = 0;
    for (Pair pair : newestFirst) {
      shares[i] = dot(pair.step, direction) / pair.curvature;
      add(direction, -shares[i++], pair.change);
    }
    Pair newest = newestFirst.getFirst();
    double scale = newest.curvature / dot(newest.change, newest.change);
    direction = add(new double[direction.length], scale, direction);
    for (Iterator<Pair> oldestFirst = newestFirst.descendingIterator(); oldestFirst.hasNext(); ) {
      Pair pair = oldestFirst.next();
      add(direction, shares[--i] - dot(pair.change, direction) / pair.curvature, pair.step);
    }
    return direction;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double[] add(double[] target, double scale, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += scale * source[i];
    }
    return target;
  }
}
