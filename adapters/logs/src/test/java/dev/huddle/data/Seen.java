package dev.huddle.data;

import dev.huddle.log.Batch;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.spi.CollectingPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** All that an estimator could see of a log, in values that compare bit for bit. */
public record Seen(
    List<String> actions, List<String> features, List<Integer> batchSizes, List<Row> rows) {
  public record Row(
      long id,
      String action,
      String position,
      double reward,
      double weight,
      double propensity,
      double targetPropensity,
      Map<String, Double> target,
      List<Double> context) {}

  public static Seen of(Log log) {
    LogSchema schema = log.schema();
    List<Row> rows = new ArrayList<>();
    List<Batch> batches = batches(log);
    for (Batch batch : batches) {
      IntStream.range(0, batch.size()).forEach(row -> rows.add(row(schema, batch, row)));
    }
    return new Seen(
        schema.actions(), schema.features(), batches.stream().map(Batch::size).toList(), rows);
  }

  public static List<Batch> batches(Log log) {
    return log.run(CollectingPass.all());
  }

  public <T> List<T> each(Function<Row, T> part) {
    return rows.stream().map(part).toList();
  }

  public double ips() {
    return rows.stream()
            .mapToDouble(row -> row.weight * row.reward * row.targetPropensity / row.propensity)
            .sum()
        / rows.stream().mapToDouble(Row::weight).sum();
  }

  private static Row row(LogSchema schema, Batch batch, int row) {
    int context = batch.context(row);
    Map<String, Double> target = new TreeMap<>();
    if (schema.has(Input.TARGET_DISTRIBUTION)) {
      Distribution distribution = batch.contexts().target(context);
      IntStream.range(0, distribution.actions())
          .filter(action -> distribution.probability(action) > 0)
          .forEach(
              action -> target.put(schema.actions().get(action), distribution.probability(action)));
    }
    return new Row(
        batch.id(row),
        schema.actions().get(batch.action(row)),
        schema.positions().get(batch.contexts().position(context)),
        batch.reward(row),
        batch.weight(row),
        schema.has(Input.PROPENSITY) ? batch.propensity(row) : Double.NaN,
        batch.targetPropensity(row),
        target,
        IntStream.range(0, schema.features().size())
            .mapToObj(dimension -> batch.contexts().features().get(context, dimension))
            .toList());
  }
}
