package dev.huddle.estimator.internal.tuning;

/** The reference curve of the α rule, through the paper's three settings for OBD. */
public final class AlphaCurve {
  private AlphaCurve() {}

  public static double alphaFor(double rowsPerCell) {
    return Math.max(1, rowsPerCell * 20 / 52);
  }
}
