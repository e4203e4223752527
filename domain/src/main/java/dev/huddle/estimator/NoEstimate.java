package dev.huddle.estimator;

/** Why there is no estimate. No data gives this, never 0. */
public record NoEstimate(String reason) implements Outcome {
  public static final NoEstimate NO_ROWS = new NoEstimate("the log has no rows");
}
