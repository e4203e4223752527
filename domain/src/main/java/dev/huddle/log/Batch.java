package dev.huddle.log;

import dev.huddle.core.spi.Columns;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a log, as validated primitive columns. Its values never change, but it remembers
 * what was derived from it, so one thread uses it at a time.
 */
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Contexts contexts;
  private final int[] context;
  private final int[] action;
  private double[] reward;
  private double @Nullable [] weight;
  private double @Nullable [] propensity;
  private double @Nullable [] targetPropensity;
  private int @Nullable [] embedding;
  private long @Nullable [] id;
  private long firstId;
  private long @Nullable [] unit;
  private double @Nullable [] draws;
  private Map<ExtraColumn<?>, Object> extras = Map.of();

  private transient @Nullable IdentityHashMap<Derived<?>, Object> derived;
  private transient @Nullable Origin origin;

  private record Origin(Batch whole, int[] rows) {}

  private Batch(Contexts contexts, int[] context, int[] action, double[] reward) {
    this.contexts = contexts;
    this.context = context;
    this.action = action;
    this.reward = reward;
    requireOneEach(action.length);
    requireOneEach(reward.length);
  }

  /**
   * Rows of weight 1, with ids from 0. Where the contexts hold a policy, the rows' propensities are
   * read from it unless they are given.
   *
   * @param context each row's index in {@code contexts}
   */
  public static Batch of(Contexts contexts, int[] context, int[] action, double[] reward) {
    return new Batch(contexts, context, action, reward);
  }

  /** With other rewards. */
  public Batch withRewards(double[] rewards) {
    requireOneEach(rewards.length);
    Batch copy = withContexts(contexts);
    copy.reward = rewards;
    return copy;
  }

  /** With each row's positive weight. */
  public Batch withWeights(double[] weights) {
    requireOneEach(weights.length);
    Batch copy = withContexts(contexts);
    copy.weight = weights;
    return copy;
  }

  /** With π₀ of each logged action, in (0, 1]. */
  public Batch withPropensities(double[] propensities) {
    requireOneEach(propensities.length);
    Batch copy = withContexts(contexts);
    copy.propensity = propensities;
    return copy;
  }

  /** With π of each logged action, in [0, 1]. */
  public Batch withTargetPropensities(double[] propensities) {
    requireOneEach(propensities.length);
    Batch copy = withContexts(contexts);
    copy.targetPropensity = propensities;
    return copy;
  }

  /** With the embedding that each row's action drew. Fixed embeddings need no such column. */
  public Batch withEmbeddings(int[] embeddings) {
    requireOneEach(embeddings.length);
    Batch copy = withContexts(contexts);
    copy.embedding = embeddings;
    return copy;
  }

  /** With each row's {@link #id}. */
  public Batch withIds(long[] ids) {
    requireOneEach(ids.length);
    Batch copy = withContexts(contexts);
    copy.id = ids;
    return copy;
  }

  /** With consecutive {@link #id}s from {@code first}. */
  public Batch withIdsFrom(long first) {
    Batch copy = withContexts(contexts);
    copy.id = null;
    copy.firstId = first;
    return copy;
  }

  /** With one more column, or other values for one that it has. */
  public <A> Batch with(ExtraColumn<A> column, A values) {
    requireOneEach(column.length(values));
    Batch copy = withContexts(contexts);
    Map<ExtraColumn<?>, Object> more = new LinkedHashMap<>(extras);
    more.put(column, values);
    copy.setExtras(more);
    return copy;
  }

  /** Without some extra columns, which it need not have. */
  public Batch without(Collection<? extends ExtraColumn<?>> columns) {
    if (Collections.disjoint(extras.keySet(), columns)) {
      return this;
    }
    Map<ExtraColumn<?>, Object> fewer = new LinkedHashMap<>(extras);
    fewer.keySet().removeAll(columns);
    Batch copy = withContexts(contexts);
    copy.setExtras(fewer);
    return copy;
  }

  /** The same rows over other contexts with the same numbering, such as another target's. */
  public Batch withContexts(Contexts others) {
    Batch copy = new Batch(others, context, action, reward);
    copy.weight = weight;
    copy.propensity = propensity;
    copy.targetPropensity = targetPropensity;
    copy.embedding = embedding;
    copy.id = id;
    copy.firstId = firstId;
    copy.unit = unit;
    copy.draws = draws;
    copy.extras = extras;
    return copy;
  }

  public int size() {
    return context.length;
  }

  public Contexts contexts() {
    return contexts;
  }

  /** The row's index in {@link #contexts}. */
  public int context(int row) {
    return context[row];
  }

  public int action(int row) {
    return action[row];
  }

  public double reward(int row) {
    return reward[row];
  }

  /** Every row's reward. */
  public double[] rewards() {
    return reward;
  }

  /** How many rows this one counts as in an estimate. It is still one draw in an interval. */
  public double weight(int row) {
    return weight == null ? 1 : weight[row];
  }

  /** How many independent draws the row stands for: 1, unless it has {@link ExtraColumn#DRAWS}. */
  public double draws(int row) {
    return draws == null ? 1 : draws[row];
  }

  /** Every row's weight. */
  public double[] weights() {
    if (weight != null) {
      return weight;
    }
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Whether any row may have a weight other than 1. */
  public boolean isWeighted() {
    return weight != null;
  }

  /** π₀ of the logged action. Needs {@link Input#PROPENSITY}. */
  public double propensity(int row) {
    return propensity == null
        ? contexts.logging(context[row]).probability(action[row])
        : propensity[row];
  }

  /** π of the logged action. */
  public double targetPropensity(int row) {
    return targetPropensity == null
        ? contexts.target(context[row]).probability(action[row])
        : targetPropensity[row];
  }

  /** A new array of each row's π/π₀. */
  double[] newRatios() {
    double[] ratios = targetPropensities();
    if (propensity == null) {
      for (int row = 0; row < ratios.length; row++) {
        ratios[row] /= propensity(row);
      }
    } else {
      divide(ratios, propensity);
    }
    return ratios;
  }

  private static void divide(double[] values, double[] divisors) {
    for (int row = 0; row < values.length; row++) {
      values[row] /= divisors[row];
    }
  }

  /** A new array of each row's {@link #targetPropensity}. */
  private double[] targetPropensities() {
    if (targetPropensity != null) {
      return targetPropensity.clone();
    }
    double[] values = new double[size()];
    int actions = size() == 0 ? 0 : contexts.target(context[0]).actions();
    if ((long) contexts.size() * actions > size()) {
      for (int row = 0; row < values.length; row++) {
        values[row] = targetPropensity(row);
      }
      return values;
    }
    // With few contexts, a table spares each row a branch that no processor could predict.
    double[] table = new double[contexts.size() * actions];
    Arrays.setAll(table, cell -> contexts.target(cell / actions).probability(cell % actions));
    lookUp(table, actions, context, action, values);
    return values;
  }

  private static void lookUp(
      double[] table, int actions, int[] contexts, int[] taken, double[] into) {
    for (int row = 0; row < into.length; row++) {
      into[row] = table[contexts[row] * actions + taken[row]];
    }
  }

  /** Every row's importance weight π/π₀. Needs {@link Input#PROPENSITY}. */
  public double[] ratios() {
    return derive(ImportanceRatios.INSTANCE);
  }

  /** Whether the rows record their embeddings, which otherwise follow from their actions. */
  public boolean hasEmbeddings() {
    return embedding != null;
  }

  public int embedding(int row) {
    return Objects.requireNonNull(embedding, "the rows record no embeddings")[row];
  }

  /**
   * The row's number in its log, from 0. Folds and samples are drawn from it, so that they do not
   * depend on how the log was cut into batches.
   */
  public long id(int row) {
    return id == null ? firstId + row : id[row];
  }

  /**
   * What the row's fold, sample and resample are drawn from: the key of its {@link
   * ExtraColumn#UNIT}, so that a unit's rows stay together, or else its {@link #id}.
   */
  public long unit(int row) {
    return unit == null ? id(row) : unit[row];
  }

  /** Every row's value in an extra column, if the log has that column. */
  @SuppressWarnings("unchecked") // with() stores each column's own type
  public <A> Optional<A> find(ExtraColumn<A> column) {
    return Optional.ofNullable((A) extras.get(column));
  }

  public Set<ExtraColumn<?>> extraColumns() {
    return Collections.unmodifiableSet(extras.keySet());
  }

  /** The total weight of the rows in each context. */
  public double[] contextWeights() {
    double[] totals = new double[contexts.size()];
    for (int row = 0; row < size(); row++) {
      totals[context[row]] += weight(row);
    }
    return totals;
  }

  /** What a fitted part gives for these rows, computed on first use. */
  @SuppressWarnings("unchecked") // each value was computed by its own key
  public <T> T derive(Derived<T> part) {
    if (derived == null) {
      derived = new IdentityHashMap<>();
    }
    T values = (T) derived.get(part);
    if (values == null) {
      values =
          origin == null ? part.compute(this) : part.select(origin.whole(), origin.rows(), this);
      derived.put(part, values);
    }
    return values;
  }

  /** The given rows, which keep their ids and this batch's contexts. */
  public Batch select(int[] rows) {
    Batch selection =
        new Batch(
            contexts,
            Columns.pick(context, rows),
            Columns.pick(action, rows),
            Columns.pick(reward, rows));
    selection.weight = weight == null ? null : Columns.pick(weight, rows);
    selection.propensity = propensity == null ? null : Columns.pick(propensity, rows);
    selection.targetPropensity =
        targetPropensity == null ? null : Columns.pick(targetPropensity, rows);
    selection.embedding = embedding == null ? null : Columns.pick(embedding, rows);
    selection.id = new long[rows.length];
    Arrays.setAll(selection.id, i -> id(rows[i]));
    if (!extras.isEmpty()) {
      Map<ExtraColumn<?>, Object> picked = new LinkedHashMap<>();
      extras.keySet().forEach(column -> picked.put(column, pick(column, rows)));
      selection.setExtras(picked);
    }
    selection.origin = new Origin(this, rows);
    return selection;
  }

  private <A> A pick(ExtraColumn<A> column, int[] rows) {
    return column.select(find(column).orElseThrow(), rows);
  }

  private void setExtras(Map<ExtraColumn<?>, Object> columns) {
    extras = columns;
    unit = find(ExtraColumn.UNIT).orElse(null);
    draws = find(ExtraColumn.DRAWS).orElse(null);
  }

  private void requireOneEach(int length) {
    if (length != size()) {
      throw new IllegalArgumentException(length + " values for " + size() + " rows");
    }
  }
}
