package dev.huddle.estimator.internal;

import dev.huddle.estimator.Interval;
import dev.huddle.log.Batch;
import java.io.Serializable;

/** The smallest and largest reward so far. */
public final class RewardRange implements Serializable {
  private static final long serialVersionUID = 1L;

  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  public void add(Batch batch) {
    double least = min;
    double most = max;
    for (double reward : batch.rewards()) {
      least = reward < least ? reward : least;
      most = reward > most ? reward : most;
    }
    min = least;
    max = most;
  }

  public void merge(RewardRange other) {
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The lowest reward taken to be possible: 0, or the smallest seen if that is lower. */
  public double floor() {
    return Math.min(0, min);
  }

  /** The highest reward taken to be possible: the largest seen, and at least 1 (0 for costs). */
  public double ceiling() {
    return min < 0 && max <= 0 ? 0 : Math.max(1, max);
  }

  public Interval possible() {
    return new Interval(floor(), ceiling());
  }
}
