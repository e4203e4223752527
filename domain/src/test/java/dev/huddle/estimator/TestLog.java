package dev.huddle.estimator;

import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Embeddings;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import dev.huddle.plugin.Catalog;
import dev.huddle.testing.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A log on which tests run estimators by their calls, such as {@code chips_map(alpha=3)}. */
public record TestLog(LogSchema schema, Batch batch) {
  private static final Catalog CATALOG = Catalog.installed();

  /** The shop log with every input. Boots and scarves share an embedding, as do coats and hats. */
  public static TestLog shop() {
    return shop(
        Input.PROPENSITY, Input.TARGET_DISTRIBUTION, Input.LOGGING_DISTRIBUTION, Input.PREDICTIONS);
  }

  /** The shop log with its segments, embeddings and only the given other inputs. */
  public static TestLog shop(Input... inputs) {
    double[][] target = Shop.target();
    double[][] logging = Shop.logging();
    Contexts contexts =
        Contexts.of(Points.of(Shop.contexts()))
            .withClusters(Shop.segments())
            .withTarget(x -> Distribution.of(target[x]))
            .withLogging(x -> Distribution.of(logging[x]))
            .withPredictions(Shop.predicted());
    return new TestLog(
        LogSchema.of(Shop.ACTIONS, List.of("x1", "x2"), inputs)
            .withClusters(LogSchema.numbered("s", 6))
            .withEmbeddings(Embeddings.fixed(new int[][] {{0}, {1}, {1}, {0}})),
        Batch.of(contexts, IntStream.range(0, Shop.ROWS).toArray(), Shop.actions(), Shop.rewards())
            .withPropensities(Shop.propensities()));
  }

  /** Rows in one context and one cluster that give only their rewards and importance weights. */
  public static TestLog weighted(double[] rewards, double[] ratios) {
    double[] propensities = new double[rewards.length];
    Arrays.fill(propensities, 1.0 / 1024);
    return new TestLog(
        LogSchema.of(List.of("only"), List.of(), Input.PROPENSITY).withClusters(List.of("all")),
        Batch.of(
                Contexts.of(Points.of(1, 0, new double[0])).withClusters(new int[1]),
                new int[rewards.length],
                new int[rewards.length],
                rewards)
            .withPropensities(propensities)
            .withTargetPropensities(Arrays.stream(ratios).map(w -> w / 1024).toArray()));
  }

  public TestLog with(UnaryOperator<Batch> change) {
    return new TestLog(schema, change.apply(batch));
  }

  public TestLog withEmbeddings(int[]... categoriesByAction) {
    return new TestLog(schema.withEmbeddings(Embeddings.fixed(categoriesByAction)), batch);
  }

  public Parts parts() {
    return new Parts(CATALOG, schema, batch, batch.size(), Seed.DEFAULT);
  }

  /** The parts are the values, in order, of the parameters written {@code name=?}. */
  public Accumulator<?> fit(String call, Object... parts) {
    return Call.to(call, parts).fit(parts());
  }

  public Outcome outcome(String call, Object... parts) {
    return fit(call, parts).over(batch);
  }

  public Estimate estimate(String call, Object... parts) {
    return (Estimate) outcome(call, parts);
  }

  public static double figure(Estimate estimate, String name) {
    return estimate.figures().stream()
        .filter(f -> f.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
