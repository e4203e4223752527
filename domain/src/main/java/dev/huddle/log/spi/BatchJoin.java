package dev.huddle.log.spi;

import dev.huddle.log.Batch;
import dev.huddle.log.ExtraColumn;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import java.util.Arrays;
import java.util.List;

/** Copies batches into one, which keeps only the contexts in use, each once. */
public final class BatchJoin {
  private final LogSchema schema;
  private final ContextJoin contexts;
  private final int[] context;
  private final int[] action;
  private final int[] embedding;
  private final double[] reward;
  private final double[] weight;
  private final double[] propensity;
  private final double[] targetPropensity;
  private final long[] id;
  private int size;

  private BatchJoin(LogSchema schema, int rows) {
    this.schema = schema;
    contexts = new ContextJoin(schema, rows);
    context = new int[rows];
    action = new int[rows];
    embedding = new int[rows];
    reward = new double[rows];
    weight = new double[rows];
    propensity = new double[rows];
    targetPropensity = new double[rows];
    id = new long[rows];
  }

  public static Batch of(LogSchema schema, List<Batch> batches) {
    BatchJoin join = new BatchJoin(schema, batches.stream().mapToInt(Batch::size).sum());
    batches.forEach(join::append);
    Batch joined =
        Batch.of(join.contexts.contexts(), join.context, join.action, join.reward)
            .withIds(join.id)
            .withTargetPropensities(join.targetPropensity);
    if (schema.has(Input.PROPENSITY)) {
      joined = joined.withPropensities(join.propensity);
    }
    if (batches.stream().anyMatch(Batch::isWeighted)) {
      joined = joined.withWeights(join.weight);
    }
    for (ExtraColumn<?> column : batches.get(0).extraColumns()) {
      joined = withJoined(column, joined, batches);
    }
    return batches.stream().anyMatch(Batch::hasEmbeddings)
        ? joined.withEmbeddings(join.embedding)
        : joined;
  }

  private static <A> Batch withJoined(ExtraColumn<A> column, Batch joined, List<Batch> batches) {
    List<A> parts = batches.stream().map(batch -> batch.find(column).orElseThrow()).toList();
    return joined.with(column, column.join(parts));
  }

  private void append(Batch batch) {
    int[] renumbered = new int[batch.contexts().size()];
    Arrays.fill(renumbered, -1);
    boolean hasPropensity = schema.has(Input.PROPENSITY);
    for (int row = 0; row < batch.size(); row++, size++) {
      int x = batch.context(row);
      if (renumbered[x] < 0) {
        renumbered[x] = contexts.number(batch.contexts(), x);
      }
      context[size] = renumbered[x];
      action[size] = batch.action(row);
      embedding[size] = batch.hasEmbeddings() ? batch.embedding(row) : 0;
      reward[size] = batch.reward(row);
      weight[size] = batch.weight(row);
      propensity[size] = hasPropensity ? batch.propensity(row) : Double.NaN;
      targetPropensity[size] = batch.targetPropensity(row);
      id[size] = batch.id(row);
    }
  }
}
