package dev.huddle.data.encode.spi;

import dev.huddle.data.Role;
import dev.huddle.data.parse.internal.policy.Actions;
import dev.huddle.data.parse.internal.policy.PolicyRule;
import dev.huddle.data.schema.spi.layout.Layout;
import dev.huddle.data.schema.spi.rows.Distinct;
import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.Rows;
import dev.huddle.data.schema.spi.rows.Slot;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Policy;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns checked rows into the batches that estimators read. Fitted to one target and reward. */
public final class Encoder implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_ROWS = 1 << 15;
  private static final int FEWEST_ROWS = 1 << 6;

  /** How many numbers a batch's contexts should take. */
  private static final int NUMBERS_PER_BATCH = 1 << 21;

  /**
   * The same where contexts will hardly repeat. A larger batch would then share nothing more, and
   * one of this size stays in the processor's cache.
   */
  private static final int NUMBERS_PER_SMALL_BATCH = 1 << 18;

  /** Below this, the fixed costs of a batch outweigh what the cache saves. */
  private static final int FEWEST_ROWS_FOR_THE_CACHE = 1 << 12;

  /** How much its rows should take before they are encoded, which long texts decide. */
  private static final int BYTES_PER_BATCH = 1 << 23;

  /** A policy, and the columns that it depends on. */
  record FittedPolicy(List<Slot> inputs, boolean variesByRow, PolicyRule.Fitted fitted)
      implements Serializable {
    static @Nullable FittedPolicy of(@Nullable PolicyRule rule, Actions actions) {
      return rule == null
          ? null
          : new FittedPolicy(rule.inputs(), rule.variesByRow(), rule.fit(actions));
    }

    /** Rows with equal inputs share one distribution. */
    Policy over(Rows rows) {
      Distinct distinct = Distinct.of(rows, inputs);
      Policy policy = fitted.over(rows);
      Distribution[] shared = new Distribution[distinct.count()];
      Arrays.setAll(shared, number -> policy.at(distinct.firstRows()[number]));
      return row -> shared[distinct.classes()[row]];
    }
  }

  /** What all targets of one log share. */
  record Shared(
      Layout layout,
      Actions actions,
      ContextEncoder context,
      long contextBytesPerRow,
      @Nullable Codebook positions,
      @Nullable Codebook clusters,
      @Nullable FittedPolicy logging,
      @Nullable Slot predicted)
      implements Serializable {}

  private final LogSchema schema;
  private final Shared shared;
  private final @Nullable FittedPolicy target;
  private final @Nullable Slot targetPropensity;
  private final Slot reward;
  private final List<ExtraEncoder> extras;

  /** The columns in which rows must agree to share a context. */
  private final Set<Slot> situation = new LinkedHashSet<>();

  Encoder(
      LogSchema schema,
      Shared shared,
      @Nullable FittedPolicy target,
      @Nullable Slot targetPropensity,
      Slot reward,
      List<ExtraEncoder> extras) {
    this.targetPropensity = targetPropensity;
    this.reward = reward;
    this.extras = extras;
    this.schema = schema;
    this.shared = shared;
    this.target = target;
    situation.addAll(shared.context().slots());
    shared.layout().find(Role.POSITION).ifPresent(situation::add);
    shared.layout().find(Role.CLUSTER).ifPresent(situation::add);
    policies().forEach(policy -> situation.addAll(policy.inputs()));
    if (shared.predicted() != null) {
      situation.add(shared.predicted());
    }
  }

  public LogSchema schema() {
    return schema;
  }

  public Layout layout() {
    return shared.layout();
  }

  /** How many numbers a row's context may hold. */
  public int width() {
    long perAction =
        policies().filter(FittedPolicy::variesByRow).count() + (shared.predicted() == null ? 0 : 1);
    return schema.features().size() + (int) perAction * shared.actions().count();
  }

  /** How many rows make a batch. */
  public int batchRows() {
    int numbers = Math.max(1, width());
    long fitting =
        Math.min(NUMBERS_PER_BATCH / numbers, BYTES_PER_BATCH / (1 + shared.contextBytesPerRow()));
    if (shared.context().isContinuous()) {
      fitting =
          Math.min(fitting, Math.max(FEWEST_ROWS_FOR_THE_CACHE, NUMBERS_PER_SMALL_BATCH / numbers));
    }
    return Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, (int) Long.highestOneBit(fitting)));
  }

  /** The indexes of the slots that {@link #encode} looks at. */
  public BitSet slotsRead() {
    BitSet read = new BitSet();
    Stream.of(
            situation.stream(),
            shared.layout().roles().values().stream(),
            extras.stream().map(ExtraEncoder::slot),
            Stream.of(reward),
            Stream.ofNullable(targetPropensity))
        .flatMap(Function.identity())
        .forEach(slot -> read.set(slot.index()));
    return read;
  }

  /** Encodes some rows, whose ids run on from {@code firstId}. */
  public Batch encode(Rows rows, long firstId) {
    Layout layout = shared.layout();
    Distinct distinct = Distinct.of(rows, situation);
    Batch batch =
        Batch.of(
                contexts(rows.select(distinct.firstRows())),
                distinct.classes(),
                rows.labels(layout.slot(Role.ACTION)).numbered(shared.actions()::find),
                rows.numbers(reward))
            .withIdsFrom(firstId);
    batch = layout.find(Role.WEIGHT).map(rows::numbers).map(batch::withWeights).orElse(batch);
    batch =
        layout.find(Role.PROPENSITY).map(rows::numbers).map(batch::withPropensities).orElse(batch);
    for (ExtraEncoder extra : extras) {
      batch = extra.addTo(batch, rows);
    }
    return targetPropensity == null
        ? batch
        : batch.withTargetPropensities(rows.numbers(targetPropensity));
  }

  private Contexts contexts(Rows distinct) {
    Contexts contexts = Contexts.of(shared.context().points(distinct));
    if (shared.positions() != null) {
      contexts = contexts.withPositions(shared.positions().encode(distinct));
    }
    if (shared.clusters() != null) {
      contexts = contexts.withClusters(shared.clusters().encode(distinct));
    }
    if (shared.logging() != null) {
      contexts = contexts.withLogging(shared.logging().over(distinct));
    }
    if (shared.predicted() != null) {
      contexts = contexts.withPredictions(predictions(distinct.entries(shared.predicted())));
    }
    return target == null ? contexts : contexts.withTarget(target.over(distinct));
  }

  private double[][] predictions(Entries entries) {
    int[] actions = entries.keys().numbered(shared.actions()::find);
    double[][] predictions = new double[entries.rows()][shared.actions().count()];
    for (int row = 0; row < predictions.length; row++) {
      for (int entry = entries.start(row); entry < entries.end(row); entry++) {
        predictions[row][actions[entry]] = entries.value(entry);
      }
    }
    return predictions;
  }

  private Stream<FittedPolicy> policies() {
    return Stream.of(target, shared.logging()).filter(Objects::nonNull);
  }
}
