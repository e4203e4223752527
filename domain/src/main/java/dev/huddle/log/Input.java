package dev.huddle.log;

/** Something that a log may or may not hold. Every log gives π of its logged actions. */
public enum Input {
  PROPENSITY("the logged action's propensity", "add a propensity column or pass --propensity"),
  TARGET_DISTRIBUTION(
      "the target's probability for every action",
      "add target_<action> columns, or pass --target, --target-log or --target-action"),
  LOGGING_DISTRIBUTION(
      "the logging policy's probability for every action",
      "add logging_<action> columns or pass --logging"),
  PREDICTIONS("predicted rewards", "add predicted_<action> columns"),
  CLUSTERS("clusters of your own", "pass --clusters-from"),
  EMBEDDINGS("action embeddings", "pass --action-features with a table of action features");

  private final String description;
  private final String cure;

  Input(String description, String cure) {
    this.description = description;
    this.cure = cure;
  }

  public String description() {
    return description;
  }

  /** How a user supplies it. */
  public String cure() {
    return cure;
  }
}
