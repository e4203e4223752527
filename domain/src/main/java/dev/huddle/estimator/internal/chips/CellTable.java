package dev.huddle.estimator.internal.chips;

import dev.huddle.estimator.internal.RewardRange;
import dev.huddle.log.Batch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sums behind every CHIPS variant, by cluster, position and action. Only used cells exist. */
public final class CellTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The sizes of a table. A policy whose distribution the log lacks has 0 actions. */
  record Shape(int clusters, int positions, int columns, int targetActions, int loggingActions)
      implements Serializable {}

  private final Shape shape;
  private final @Nullable Group[] groups;
  private final RewardRange rewards = new RewardRange();
  private long rows;

  CellTable(Shape shape) {
    this.shape = shape;
    this.groups = new Group[Math.multiplyExact(shape.clusters(), shape.positions())];
  }

  public int clusters() {
    return shape.clusters();
  }

  /** A cluster's groups: one for each position in which it has rows. */
  public List<Group> groups(int cluster) {
    List<Group> used = new ArrayList<>(shape.positions());
    for (int position = 0; position < shape.positions(); position++) {
      Group group = groups[cluster * shape.positions() + position];
      if (group != null) {
        used.add(group);
      }
    }
    return used;
  }

  /** The group of a cluster and position that have rows. */
  public Group group(int cluster, int position) {
    return Objects.requireNonNull(groups[cluster * shape.positions() + position]);
  }

  /** The total weight of the rows. */
  public double weight() {
    return Arrays.stream(groups).filter(Objects::nonNull).mapToDouble(Group::weight).sum();
  }

  public void merge(CellTable other) {
    for (int index = 0; index < groups.length; index++) {
      Group theirs = other.groups[index];
      if (theirs != null) {
        open(index).merge(theirs);
      }
    }
    rewards.merge(other.rewards);
    rows += other.rows;
  }

  long rows() {
    return rows;
  }

  RewardRange rewards() {
    return rewards;
  }

  void count(Batch batch) {
    rows += batch.size();
    rewards.add(batch);
  }

  Group open(int cluster, int position) {
    return open(cluster * shape.positions() + position);
  }

  private Group open(int index) {
    Group group = groups[index];
    if (group == null) {
      group = new Group(shape.targetActions(), shape.loggingActions(), shape.columns());
      groups[index] = group;
    }
    return group;
  }
}
