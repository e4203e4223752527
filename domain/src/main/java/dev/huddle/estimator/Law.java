package dev.huddle.estimator;

/**
 * A law that an estimator may declare. Every estimator must also merge exactly, give no NaN, and
 * give no estimate from no data.
 */
public enum Law {
  /** Reordering the rows, which keep their ids, changes nothing. */
  ROW_ORDER,
  /** Renaming and renumbering the actions changes nothing. */
  ACTION_NAMES,
  /** A row of weight k gives the same estimate as k copies of it. */
  ROW_WEIGHTS
}
