package dev.huddle.conformance.internal;

import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Embeddings;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A small log as plain lists, which laws can rearrange. Its batches hold only its shape's inputs.
 */
record SampleLog(LogShape shape, List<Action> actions, List<Situation> situations, List<Row> rows) {
  static final int CLUSTERS = 3;

  record Action(String label, int[] embedding) {}

  /** What both policies and the user's model make of one action in one situation. */
  record Choice(double target, double logging, double predicted) {}

  record Situation(double[] features, int position, int cluster, List<Choice> choices) {
    double[] byAction(ToDoubleFunction<Choice> part) {
      return choices.stream().mapToDouble(part).toArray();
    }
  }

  record Row(long id, int situation, int action, double reward, int weight) {}

  LogSchema schema() {
    LogSchema schema =
        LogSchema.of(
            actions.stream().map(Action::label).toList(),
            LogSchema.numbered("x", shape.size().features()),
            shape.inputs().toArray(Input[]::new));
    if (shape.size().positions() > 1) {
      schema = schema.withPositions(LogSchema.numbered("slot", shape.size().positions()));
    }
    if (has(Input.CLUSTERS)) {
      schema = schema.withClusters(LogSchema.numbered("cluster", CLUSTERS));
    }
    int[][] embeddings = actions.stream().map(Action::embedding).toArray(int[][]::new);
    return has(Input.EMBEDDINGS) ? schema.withEmbeddings(Embeddings.fixed(embeddings)) : schema;
  }

  /** The rows with only the contexts that they use, as a reader would hand them over. */
  Batch batch() {
    int[] used = rows.stream().mapToInt(Row::situation).distinct().sorted().toArray();
    Batch batch =
        Batch.of(
                contexts(pick(situations, used)),
                rows.stream().mapToInt(row -> Arrays.binarySearch(used, row.situation())).toArray(),
                rows.stream().mapToInt(Row::action).toArray(),
                column(Row::reward))
            .withIds(rows.stream().mapToLong(Row::id).toArray())
            .withTargetPropensities(column(row -> choice(row).target()));
    if (has(Input.PROPENSITY)) {
      batch = batch.withPropensities(column(row -> choice(row).logging()));
    }
    return shape.weighted() ? batch.withWeights(column(Row::weight)) : batch;
  }

  SampleLog withRows(List<Row> others) {
    return new SampleLog(shape, actions, situations, others);
  }

  SampleLog shuffled(SplittableRandom random) {
    return withRows(pick(rows, Checks.permutation(rows.size(), random)));
  }

  /** One to six parts of unequal sizes, of which some may be empty. */
  List<SampleLog> partition(SplittableRandom random) {
    int count = random.nextInt(1, 7);
    int[] part = random.doubles(rows.size()).mapToInt(u -> (int) (u * u * count)).toArray();
    return IntStream.of(Checks.permutation(count, random))
        .mapToObj(p -> IntStream.range(0, rows.size()).filter(row -> part[row] == p).toArray())
        .map(chosen -> withRows(pick(rows, chosen)))
        .toList();
  }

  /** With k rows of weight 1, which keep its id, in place of each row of weight k. */
  SampleLog withWeightsAsCopies() {
    List<Row> copies = new ArrayList<>();
    for (Row row : rows) {
      Row copy = new Row(row.id(), row.situation(), row.action(), row.reward(), 1);
      copies.addAll(Collections.nCopies(row.weight(), copy));
    }
    return withRows(copies);
  }

  /** With the actions under other names and numbers. */
  SampleLog withActionsRenamed(SplittableRandom random) {
    int[] order = Checks.permutation(actions.size(), random);
    List<Integer> numbers = IntStream.of(order).boxed().toList();
    return new SampleLog(
        shape,
        IntStream.range(0, order.length)
            .mapToObj(i -> new Action("renamed" + i, actions.get(order[i]).embedding()))
            .toList(),
        situations.stream()
            .map(
                s ->
                    new Situation(
                        s.features(), s.position(), s.cluster(), pick(s.choices(), order)))
            .toList(),
        rows.stream()
            .map(
                r ->
                    new Row(
                        r.id(), r.situation(), numbers.indexOf(r.action()), r.reward(), r.weight()))
            .toList());
  }

  SampleLog withOtherFeatures(SplittableRandom random) {
    int count = shape.size().features();
    List<Situation> moved =
        situations.stream()
            .map(
                s ->
                    new Situation(
                        random.doubles(count).toArray(), s.position(), s.cluster(), s.choices()))
            .toList();
    return new SampleLog(shape, actions, moved, rows);
  }

  /** The contexts of some situations. */
  Contexts contexts(List<Situation> chosen) {
    double[] values = chosen.stream().flatMapToDouble(s -> Arrays.stream(s.features())).toArray();
    Contexts contexts =
        Contexts.of(Points.of(chosen.size(), shape.size().features(), values))
            .withPositions(chosen.stream().mapToInt(Situation::position).toArray());
    if (has(Input.CLUSTERS)) {
      contexts = contexts.withClusters(chosen.stream().mapToInt(Situation::cluster).toArray());
    }
    if (has(Input.TARGET_DISTRIBUTION)) {
      contexts = contexts.withTarget(x -> Distribution.of(chosen.get(x).byAction(Choice::target)));
    }
    if (has(Input.LOGGING_DISTRIBUTION)) {
      contexts =
          contexts.withLogging(x -> Distribution.of(chosen.get(x).byAction(Choice::logging)));
    }
    double[][] predicted =
        chosen.stream().map(s -> s.byAction(Choice::predicted)).toArray(double[][]::new);
    return has(Input.PREDICTIONS) ? contexts.withPredictions(predicted) : contexts;
  }

  private boolean has(Input input) {
    return shape.inputs().contains(input);
  }

  private Choice choice(Row row) {
    return situations.get(row.situation()).choices().get(row.action());
  }

  private double[] column(ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static <T> List<T> pick(List<T> all, int[] indices) {
    return IntStream.of(indices).mapToObj(all::get).toList();
  }
}
