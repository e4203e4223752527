package dev.huddle.evaluation.internal;

import dev.huddle.core.Seed;
import dev.huddle.core.spi.Numbers;
import dev.huddle.log.Batch;
import dev.huddle.log.Finding;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.spi.BatchJoin;
import dev.huddle.log.spi.CollectingPass;
import dev.huddle.log.spi.SamplingPass;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Draws the bounded sample on which parts are fitted. Each row's id decides whether it is in. */
public record LogSample(LogSchema schema, double rate, Seed seed)
    implements CollectingPass, SamplingPass<List<Batch>> {
  private static final int MOST_ROWS = 250_000;
  private static final int FEWEST_ROWS = 2_000;
  private static final int MOST_VALUES = 8_000_000;

  /** The whole log if it is small enough, for the time that fitting takes and for the heap. */
  public static Batch of(Log log, Seed seed) {
    return of(log, rows(log, Heap.AVAILABLE), seed);
  }

  /** Says so if a larger heap would give a larger sample, and so other estimates. */
  static Optional<Finding> shortage(Log log, Heap heap) {
    long wanted = Math.min(log.rows(), rows(log, new Heap(Long.MAX_VALUE)));
    int rows = rows(log, heap);
    return rows >= wanted
        ? Optional.empty()
        : Optional.of(
            new Finding(
                "small_heap",
                Finding.Severity.NOTE,
                "To fit a heap of %s MB, models and clusters were fitted to about %s rows instead of %s. Every row still counts in the estimates."
                    .formatted(
                        Numbers.count(heap.bytes() >> 20),
                        Numbers.count(rows),
                        Numbers.count(wanted)),
                "A larger heap may narrow the intervals a little."));
  }

  private static int rows(Log log, Heap heap) {
    long fitting = Math.min(MOST_VALUES / Math.max(1, log.width()), heap.sampleRows(log.width()));
    return (int) Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, fitting));
  }

  /** About {@code rows} rows. */
  static Batch of(Log log, int rows, Seed seed) {
    return BatchJoin.of(log.schema(), log.run(sized(log, rows, seed)));
  }

  /** The pass that draws about {@code rows} rows, in pieces. */
  static LogSample sized(Log log, int rows, Seed seed) {
    return new LogSample(
        log.schema(), rows / (double) Math.max(1, CountedRows.rowsRead(log)), seed);
  }

  /** About {@code rows} of a batch's rows, which share its contexts. */
  public static Batch thinned(Batch batch, int rows, Seed seed) {
    return batch.size() <= rows
        ? batch
        : batch.select(drawn(batch, rows / (double) batch.size(), seed));
  }

  private static int[] drawn(Batch batch, double rate, Seed seed) {
    return drawn(batch.size(), batch::id, rate, seed);
  }

  private static int[] drawn(int size, IntToLongFunction ids, double rate, Seed seed) {
    if (rate >= 1) {
      return IntStream.range(0, size).toArray();
    }
    IntStream.Builder drawn = IntStream.builder();
    for (int row = 0; (row = next(row, size, ids, rate, seed)) < size; row++) {
      drawn.add(row);
    }
    return drawn.build().toArray();
  }

  private static int next(int from, int size, IntToLongFunction ids, double rate, Seed seed) {
    int row = from;
    while (row < size && seed.uniform(ids.applyAsLong(row)) >= rate) {
      row++;
    }
    return row;
  }

  @Override
  public int[] drawn(long firstId, int rows) {
    return drawn(rows, row -> firstId + row, rate, seed);
  }

  @Override
  public Batch keep(Batch batch) {
    int[] drawn = drawn(batch, rate, seed);
    // A copy lets go of what was derived, and of the contexts that the chosen rows do not use.
    return drawn.length == batch.size()
        ? batch.withContexts(batch.contexts())
        : BatchJoin.of(schema, List.of(batch.select(drawn)));
  }
}
