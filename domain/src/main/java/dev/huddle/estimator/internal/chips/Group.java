package dev.huddle.estimator.internal.chips;

import dev.huddle.log.Contexts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sums of one cluster in one position, within which each policy's probabilities sum to 1. */
public final class Group implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] target;
  private final double[] logging;
  private final @Nullable Cell[] cells;
  private double weight;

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

  /** The cells that have rows. */
  public List<Cell> cells() {
    return Arrays.stream(cells).filter(Objects::nonNull).toList();
  }

  /** The total weight of its rows. */
  public double weight() {
    return weight;
  }

  /** Counts the rows of one context, whose total weight is given. */
  void add(Contexts contexts, int context, double rows) {
    weight += rows;
    if (target.length > 0) {
      contexts.target(context).addTo(target, rows);
    }
    if (logging.length > 0) {
      contexts.logging(context).addTo(logging, rows);
    }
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
    weight += other.weight;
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
