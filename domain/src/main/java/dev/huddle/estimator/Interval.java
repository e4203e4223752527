package dev.huddle.estimator;

import java.io.Serializable;

/** A range of values. */
public record Interval(double lower, double upper) implements Serializable {
  public Interval {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("[" + lower + ", " + upper + "] is not an interval");
    }
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  public double width() {
    return upper - lower;
  }
}
