package dev.huddle.theory.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.huddle.log.Distribution;
import dev.huddle.log.Policy;
import dev.huddle.theory.Accuracy;
import dev.huddle.theory.Row;
import dev.huddle.world.FiniteBandit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A world's probabilities, arranged for the theory's closed forms. Nothing here runs an estimator,
 * and no sum costs more than one visit to each context and action.
 *
 * @param contexts those that can occur
 */
public record Population(FiniteBandit world, List<Integer> contexts, List<Cluster> clusters) {
  /** A bias this small beside the size of the terms is rounding error in their sum. */
  private static final double ROUNDING = 1e-12;

  private record Place(int cluster, int position) {}

  public static Population of(FiniteBandit world) {
    List<Integer> contexts =
        IntStream.range(0, world.contexts().size())
            .filter(x -> world.contextProbability(x) > 0)
            .boxed()
            .toList();
    var members =
        contexts.stream()
            .collect(
                groupingBy(
                    x -> new Place(world.trueCluster(x), world.contexts().position(x)),
                    LinkedHashMap::new,
                    toList()));
    return new Population(
        world, contexts, members.values().stream().map(each -> Cluster.of(world, each)).toList());
  }

  /** E_c Σₐ f(c, a). */
  public double overCells(ToDoubleFunction<Cell> f) {
    return clusters.stream()
        .mapToDouble(each -> each.probability() * each.cells().stream().mapToDouble(f).sum())
        .sum();
  }

  /** E_x Σₐ f(c, x, a). */
  public double overPairs(ToDoubleBiFunction<Cell, Pair> f) {
    return overCells(cell -> cell.mean(pair -> f.applyAsDouble(cell, pair)));
  }

  /** The mean of f over logged rows. */
  public double overRows(ToDoubleBiFunction<Cell, Pair> f) {
    return overPairs((cell, pair) -> pair.logging() * f.applyAsDouble(cell, pair));
  }

  public Cell cellOf(Row row) {
    return clusters.stream()
        .filter(cluster -> cluster.members().contains(row.context()))
        .findFirst()
        .orElseThrow()
        .cells()
        .get(row.action());
  }

  /** The accuracy of mean(weight · r) over {@code size} rows. */
  public Accuracy accuracy(ToDoubleBiFunction<Cell, Pair> weight, long size) {
    double mean = overRows((cell, pair) -> weight.applyAsDouble(cell, pair) * pair.reward());
    double square =
        overRows(
            (cell, pair) -> Math.pow(weight.applyAsDouble(cell, pair), 2) * pair.squaredReward());
    double bias = mean - world.value();
    return new Accuracy(
        Math.abs(bias) <= ROUNDING * Math.sqrt(square) ? 0 : bias,
        Math.max(0, square - mean * mean) / size);
  }

  /** The paper's bound on the bias of CHIPS: E_c Σₐ p(a | c, π) E[q | c] (δ⁺ − δ⁻). */
  public double biasBound() {
    return overCells(cell -> cell.target() * cell.reward() * cell.delta().width());
  }

  /** The probability of each embedding under a policy, given that the context is one of these. */
  public double[] embeddingChances(List<Integer> given, Policy policy) {
    double total = given.stream().mapToDouble(world::contextProbability).sum();
    double[] actions = new double[world.schema().actions().size()];
    for (int x : given) {
      policy.at(x).addTo(actions, world.contextProbability(x) / total);
    }
    double[] chances = new double[world.schema().embeddings().count()];
    for (int action = 0; action < actions.length; action++) {
      embedding(action).addTo(chances, actions[action]);
    }
    return chances;
  }

  /** p(e | a). */
  public Distribution embedding(int action) {
    return world.schema().embeddings().given(action);
  }
}
