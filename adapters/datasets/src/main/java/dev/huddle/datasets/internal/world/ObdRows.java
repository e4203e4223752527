package dev.huddle.datasets.internal.world;

import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Log;
import dev.huddle.log.Points;
import dev.huddle.log.spi.CollectingPass;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers a log's batches into one, in which equal users in one position share a context. */
final class ObdRows {
  private record Situation(List<Double> features, int position, Distribution target) {}

  private ObdRows() {}

  /** The rows with their target, as logged by the uniform policy. */
  static Batch gather(Log log) {
    int size = Math.toIntExact(log.rows());
    int[] context = new int[size];
    int[] action = new int[size];
    double[] reward = new double[size];
    Map<Situation, Integer> numbers = new LinkedHashMap<>();
    int next = 0;
    for (Batch batch : log.run(CollectingPass.all())) {
      int[] renumbered = new int[batch.contexts().size()];
      Arrays.setAll(
          renumbered,
          local ->
              numbers.computeIfAbsent(situation(batch.contexts(), local), s -> numbers.size()));
      for (int row = 0; row < batch.size(); row++, next++) {
        context[next] = renumbered[batch.context(row)];
        action[next] = batch.action(row);
        reward[next] = batch.reward(row);
      }
    }
    Distribution uniform = Distribution.uniform(log.schema().actions().size());
    Contexts contexts = contexts(List.copyOf(numbers.keySet())).withLogging(any -> uniform);
    return Batch.of(contexts, context, action, reward);
  }

  private static Situation situation(Contexts contexts, int context) {
    double[] features = contexts.features().select(new int[] {context}).values();
    return new Situation(
        Arrays.stream(features).boxed().toList(),
        contexts.position(context),
        contexts.target(context));
  }

  private static Contexts contexts(List<Situation> situations) {
    double[][] features =
        situations.stream()
            .map(each -> each.features().stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
    return Contexts.of(Points.of(features))
        .withPositions(situations.stream().mapToInt(Situation::position).toArray())
        .withTarget(context -> situations.get(context).target());
  }
}
