package dev.huddle.evaluation.internal;

import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.estimator.Parts;
import dev.huddle.evaluation.internal.audit.Screening;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.ExtraColumn;
import dev.huddle.log.Finding;
import dev.huddle.log.Input;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import dev.huddle.log.spi.BatchJoin;
import dev.huddle.plugin.Catalog;
import java.util.List;
import java.util.Optional;

/**
 * A log as estimators read it: counted rows are repeated, default context that the action changed
 * is left out, and missing propensities are estimated.
 *
 * @param parts fitted on its sample, which is empty if nothing is to be fitted
 * @param screening empty if no sample was drawn
 * @param given the schema of the log before all that
 */
public record PreparedLog(Log log, Parts parts, Optional<Screening> screening, LogSchema given) {
  /** Enough for the audit to see what could matter, at a small cost beside a fit. */
  private static final int MOST_ROWS_SCREENED = 100_000;

  /** Prepares a log for fitting. */
  public static PreparedLog of(Log table, Catalog catalog, Seed seed) {
    return of(table, catalog, seed, List.of());
  }

  /**
   * Prepares one of several logs of the same rows.
   *
   * @param removals the columns that were left out of the others' context
   */
  static PreparedLog of(Log table, Catalog catalog, Seed seed, List<Finding> removals) {
    Log log = repeated(table, seed);
    Batch sample = sampleOf(log, seed);
    Screening screening = screen(table.schema(), log, sample, seed);
    screening.adopt(removals);
    LogSample.shortage(log, Heap.AVAILABLE).ifPresent(screening::add);
    List<String> leftOut =
        screening.removals().stream().flatMap(finding -> finding.columns().stream()).toList();
    if (!leftOut.isEmpty()) {
      FewerFeatures fewer = FewerFeatures.without(log.schema(), leftOut);
      log = fewer.of(log);
      sample = BatchJoin.of(log.schema(), List.of(fewer.of(sample)));
    }
    if (!log.schema().has(Input.PROPENSITY)) {
      log =
          EstimatedPropensities.of(log, new Parts(catalog, log.schema(), sample, log.rows(), seed));
      sample = sampleOf(log, seed);
    }
    Parts parts = new Parts(catalog, log.schema(), sample, log.rows(), seed);
    return new PreparedLog(log, parts, Optional.of(screening), table.schema());
  }

  /** The rows that parts are fitted on. One seed draws the same ones under every target. */
  public static Batch sampleOf(Log log, Seed seed) {
    return LogSample.of(log, seed.derive("sample"));
  }

  /** Whether estimators that fit nothing can read a log without a sample being drawn first. */
  static boolean needsNoSample(LogSchema schema) {
    return schema.has(Input.PROPENSITY)
        && schema.features().isEmpty()
        && !schema.has(Input.CLUSTERS);
  }

  static PreparedLog unsampled(Log table, Catalog catalog, Seed seed) {
    Log log = repeated(table, seed);
    Contexts none = Contexts.of(Points.of(0, 0, new double[0]));
    Batch empty = Batch.of(none, new int[0], new int[0], new double[0]);
    Parts parts = new Parts(catalog, log.schema(), empty, log.rows(), seed);
    return new PreparedLog(log, parts, Optional.empty(), table.schema());
  }

  static Screening screen(LogSchema given, Log log, Batch sample, Seed seed) {
    Batch some = LogSample.thinned(sample, MOST_ROWS_SCREENED, seed.derive("screened"));
    return new Screening(log.schema(), some, log.rows(), given.hasColumn(ExtraColumn.COUNT));
  }

  /** Shares fitted parts with a log of the same rows that differs in its target or its rewards. */
  PreparedLog sharing(Parts other, boolean sameTarget) {
    Batch sample = parts.sample();
    if (!parts.schema().actions().equals(other.schema().actions())
        || !SameRows.in(sample, other.sample(), parts.schema(), other.schema(), sameTarget)) {
      return this;
    }
    Parts shared =
        sameTarget
            ? other.withRewards(parts.schema(), sample)
            : other.withTarget(parts.schema(), sample);
    return new PreparedLog(log, shared, screening, given);
  }

  private static Log repeated(Log table, Seed seed) {
    if (table.rows() == 0) {
      throw new InvalidInputException("the log has no rows, so there is nothing to estimate from");
    }
    return CountedRows.of(table, seed);
  }
}
