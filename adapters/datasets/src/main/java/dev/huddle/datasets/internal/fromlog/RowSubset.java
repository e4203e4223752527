package dev.huddle.datasets.internal.fromlog;

import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.log.ExtraColumn;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.spi.BatchJoin;
import dev.huddle.log.spi.CollectingPass;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a seeded share of a log's rows, few enough for a number per row and action to fit in
 * memory.
 */
record RowSubset(LogSchema schema, double share) implements CollectingPass {
  private static final int MOST_ROWS = 100_000;
  private static final int FEWEST_ROWS = 1_000;
  private static final int MOST_VALUES = 8_000_000;
  private static final Seed SEED = Seed.DEFAULT.derive("from_log");

  /** The rows, each weighted by how many it stands for. */
  static Batch of(Log log) {
    int fitting = MOST_VALUES / (log.width() + log.schema().actions().size());
    double share =
        Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, fitting)) / (double) Math.max(1, log.rows());
    Batch rows = BatchJoin.of(log.schema(), log.run(new RowSubset(log.schema(), share)));
    if (rows.size() == 0) {
      throw new InvalidInputException("the log has no rows");
    }
    return rows.find(ExtraColumn.COUNT)
        .map(
            counts ->
                rows.withWeights(
                    IntStream.range(0, rows.size())
                        .mapToDouble(row -> counts[row] * rows.weight(row))
                        .toArray()))
        .orElse(rows);
  }

  @Override
  public Batch keep(Batch batch) {
    int[] kept =
        IntStream.range(0, batch.size())
            .filter(row -> SEED.uniform(batch.id(row)) < share)
            .toArray();
    // Copying lets go of the contexts that the kept rows do not use.
    return BatchJoin.of(schema, List.of(batch.select(kept)));
  }
}
