package dev.huddle.estimator.internal.chips;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The sums of one cluster in one position, within which each policy's probabilities sum to 1. */
public final class Group implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] target;
  private final double[] logging;
  private final @Nullable Cell[] cells;

  Group(int targetActions, int loggingActions, int columns) {
    target = new double[targetActions];
    logging = new double[loggingActions];
    cells = new Cell[columns];
  }

  /** Σπ(a|x) over the group's rows, by action; empty if the log lacks that distribution. */
  public double[] target() {
    return target;
  }

  /** Σπ₀(a|x) over the group's rows, by action; empty if the log lacks that distribution. */
  public double[] logging() {
    return logging;
  }

  /** How many cells it can have: one per action, or one per embedding. */
  public int columns() {
    return cells.length;
  }

  /** The cell, if it has rows. */
  public @Nullable Cell cell(int column) {
    return cells[column];
  }

  Cell open(int column) {
    Cell cell = cells[column];
    if (cell == null) {
      cell = new Cell();
      cells[column] = cell;
    }
    return cell;
  }

  void merge(Group other) {
    addTo(target, other.target);
    addTo(logging, other.logging);
    for (int column = 0; column < cells.length; column++) {
      Cell theirs = other.cells[column];
      if (theirs != null) {
        open(column).merge(theirs);
      }
    }
  }

  private static void addTo(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }
}
