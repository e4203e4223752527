package dev.huddle.data.parse.spi.survey;

import dev.huddle.core.spi.Numbers;
import dev.huddle.data.Role;
import dev.huddle.data.format.Limits;
import dev.huddle.data.schema.spi.layout.AuditSource;
import dev.huddle.data.schema.spi.layout.ColumnSource;
import dev.huddle.data.schema.spi.layout.FeatureSource;
import dev.huddle.data.schema.spi.layout.Layout;
import dev.huddle.data.schema.spi.layout.SkipTally;
import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.Keys;
import dev.huddle.data.schema.spi.rows.Labels;
import dev.huddle.data.schema.spi.rows.Place;
import dev.huddle.data.schema.spi.rows.Rows;
import dev.huddle.data.schema.spi.rows.Slot;
import dev.huddle.log.ExtraColumn;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that must be known about a whole log before any row can be encoded. Surveys of stretches
 * merge, and what is fitted from the result does not depend on where the log was cut.
 */
public final class Survey implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A propensity, and the first row that has it. */
  public record Extreme(double value, Place place) implements Serializable {}

  private final Map<Slot, Map<String, Place>> labels = new LinkedHashMap<>();
  private final Map<Slot, FeatureTally> features = new HashMap<>();
  private final Map<Slot, Integer> fewestEntries = new HashMap<>();
  private final Map<Slot, IdTally> ids = new HashMap<>();
  private final Map<Slot, Long> times = new HashMap<>();
  private final SkipTally skippedRows = new SkipTally();
  private final Map<String, Place> groups = new HashMap<>();
  private long rows;
  private @Nullable Extreme lowest;
  private @Nullable Extreme highest;

  /** The survey of no rows. */
  public Survey() {}

  /** The survey of at least one row, all of one group. */
  public static Survey of(Layout layout, Rows rows, IntFunction<Place> places) {
    Survey survey = new Survey();
    survey.rows = rows.size();
    layout
        .find(Role.GROUP)
        .ifPresent(slot -> survey.groups.put(rows.labels(slot).get(0), places.apply(0)));
    for (Role role : List.of(Role.ACTION, Role.POSITION, Role.CLUSTER)) {
      layout.find(role).ifPresent(slot -> survey.note(slot, rows.labels(slot), places));
    }
    layout
        .extras()
        .forEach(
            (column, slot) -> {
              if (column instanceof ExtraColumn.Categories) {
                survey.note(slot, rows.labels(slot), places);
              }
            });
    for (Slot slot : layout.slotsWhere(ColumnSource::namesActions)) {
      Entries entries = rows.entries(slot);
      survey.note(slot, entries.keys(), entry -> places.apply(entries.rowOf(entry)));
      survey.fewestEntries.put(slot, entries.fewest());
    }
    IntToDoubleFunction weightOf = layout.weightsOf(rows);
    for (Slot slot : layout.slotsOf(FeatureSource.class)) {
      Entries entries = rows.entries(slot);
      survey.features.put(
          slot,
          entries.isNumbers() && layout.weights().isEmpty()
              ? FeatureTally.of(entries.values().values())
              : FeatureTally.of(slot.name(), entries, weightOf, places));
      boolean fraction =
          Keys.ofId(entries.number(0)) == Keys.NO_ID && !Double.isNaN(entries.number(0));
      survey.ids.put(slot, IdTally.of(fraction ? new long[] {Keys.NO_ID} : entries.ids()));
    }
    for (Slot slot : layout.slotsOf(AuditSource.Id.class)) {
      survey.ids.put(slot, IdTally.of(rows.keys(slot)));
    }
    for (Slot slot : layout.slotsOf(AuditSource.Time.class)) {
      survey.times.put(slot, Arrays.stream(rows.numbers(slot)).filter(Double::isFinite).count());
    }
    layout.find(Role.PROPENSITY).ifPresent(slot -> survey.noteExtremes(rows.numbers(slot), places));
    return survey;
  }

  /** Adds the survey of the next stretch, and takes it over. */
  public void merge(Survey later) {
    rows += later.rows;
    later.ids.forEach((slot, tally) -> ids.merge(slot, tally, IdTally::merge));
    later.times.forEach((slot, count) -> times.merge(slot, count, Long::sum));
    mergeLabels(later);
    later.features.forEach(
        (slot, tally) -> {
          FeatureTally earlier = features.putIfAbsent(slot, tally);
          if (earlier != null) {
            earlier.merge(tally);
          }
        });
    if (later.lowest != null && (lowest == null || later.lowest.value() < lowest.value())) {
      lowest = later.lowest;
    }
    if (later.highest != null && (highest == null || later.highest.value() > highest.value())) {
      highest = later.highest;
    }
  }

  /** Adds only what concerns all groups together: the labels and the skipped rows. */
  public void mergeLabels(Survey later) {
    skippedRows.merge(later.skippedRows);
    later.groups.forEach(groups::putIfAbsent);
    later.fewestEntries.forEach((slot, count) -> fewestEntries.merge(slot, count, Math::min));
    later.labels.forEach(
        (slot, theirs) -> {
          Map<String, Place> seen = seenIn(slot);
          theirs.forEach((label, place) -> note(slot, seen, label, place));
        });
  }

  public long rows() {
    return rows;
  }

  /** The labels in a slot of actions, positions or clusters, each with its first row. */
  public Map<String, Place> labels(Slot slot) {
    return labels.getOrDefault(slot, Map.of());
  }

  /** What a slot of the context, or of a possible id, holds as an id. */
  public IdTally id(Slot slot) {
    return Objects.requireNonNull(ids.get(slot), slot.name());
  }

  /** How many rows have a time in a slot that may hold them. */
  public long times(Slot slot) {
    return times.getOrDefault(slot, 0L);
  }

  /** The reader merges each batch's into that of the whole log's survey. */
  public SkipTally skippedRows() {
    return skippedRows;
  }

  /** The keys of the groups whose rows were surveyed, each with its first row. */
  public Map<String, Place> groups() {
    return groups;
  }

  /** The fewest actions that any row names in a slot. */
  public int fewestEntries(Slot slot) {
    return fewestEntries.getOrDefault(slot, 0);
  }

  /** About how much heap the context of one row takes before it is encoded. */
  public long contextBytesPerRow() {
    return features.values().stream().mapToLong(FeatureTally::bytes).sum() / rows;
  }

  public FeatureTally feature(Slot slot) {
    return Objects.requireNonNull(features.get(slot), slot.name());
  }

  /** The lowest and the highest propensity, if the log has any. */
  public List<Extreme> extremePropensities() {
    return lowest == null || highest == null ? List.of() : List.of(lowest, highest);
  }

  private void note(Slot slot, Labels column, IntFunction<Place> places) {
    Map<String, Place> seen = seenIn(slot);
    int[] firstRows = column.firstRows();
    for (int code = 0; code < firstRows.length; code++) {
      if (firstRows[code] >= 0) {
        note(slot, seen, column.dictionary().get(code), places.apply(firstRows[code]));
      }
    }
  }

  private Map<String, Place> seenIn(Slot slot) {
    return labels.computeIfAbsent(slot, added -> new LinkedHashMap<>());
  }

  private static void note(Slot slot, Map<String, Place> seen, String label, Place place) {
    if (seen.putIfAbsent(label, place) == null && seen.size() > Limits.ACTIONS) {
      throw place.refusal(
          slot.name(),
          "more distinct values than the limit of %s. Check that it is the right column, or merge rare values"
              .formatted(Numbers.count(Limits.ACTIONS)));
    }
  }

  private void noteExtremes(double[] propensities, IntFunction<Place> places) {
    int low = 0;
    int high = 0;
    double least = propensities[0];
    double most = propensities[0];
    for (int row = 0; row < propensities.length; row++) {
      if (propensities[row] < least) {
        least = propensities[row];
        low = row;
      } else if (propensities[row] > most) {
        most = propensities[row];
        high = row;
      }
    }
    lowest = new Extreme(least, places.apply(low));
    highest = new Extreme(most, places.apply(high));
  }
}
