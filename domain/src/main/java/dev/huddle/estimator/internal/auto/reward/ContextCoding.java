package dev.huddle.estimator.internal.auto.reward;

import dev.huddle.core.Seed;
import dev.huddle.core.spi.Columns;
import dev.huddle.estimator.Parts;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Derived;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import dev.huddle.log.spi.DistinctPoints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the {@link AdditiveModel} reads of a context: its class under each factor, and the normal
 * score of each feature that varies. None of it depends on a reward or on the target.
 *
 * @param factors the single class of all contexts, the position, the user's clusters, and then the
 *     levels of clusters
 */
record ContextCoding(
    List<Factor> factors, ClusterLevels clusters, int[] features, List<NormalScores> scores)
    implements Derived<ContextCoding.Coded> {
  /** About this many rows place the clusters and the quantiles, which is 32 for each cluster. */
  private static final int SAMPLE_ROWS = 32 * ClusterLevels.MOST_CLUSTERS;

  /** Few enough contexts to stay in the cache while each feature of theirs is read. */
  private static final int BLOCK = 1024;

  static final int POSITION = 1;
  static final int GIVEN_CLUSTER = 2;
  static final int FIRST_LEVEL = 3;

  /** A way to sort contexts into classes, and what a user would call it. */
  record Factor(int classes, String name) implements Serializable {}

  /** A batch's contexts: {@code classes[factor][context]} and {@code scores[feature][context]}. */
  record Coded(int[][] classes, float[][] scores) {}

  record Fitting() implements Parts.Recipe<ContextCoding> {
    @Override
    public ContextCoding fit(Parts parts) {
      Batch whole = parts.sample();
      Seed seed = parts.seed("coding");
      Batch sample =
          whole.select(
              IntStream.range(0, whole.size())
                  .filter(row -> seed.uniform(whole.id(row)) * whole.size() < SAMPLE_ROWS)
                  .toArray());
      Points points = sample.contexts().features();
      List<NormalScores> all =
          IntStream.range(0, sample.size() == 0 ? 0 : points.dimensions())
              .mapToObj(feature -> NormalScores.of(sorted(sample, feature)))
              .toList();
      ClusterLevels clusters = ClusterLevels.of(parts, DistinctPoints.of(sample));
      return new ContextCoding(
          factors(parts.schema(), clusters),
          clusters,
          IntStream.range(0, all.size()).filter(feature -> all.get(feature).varies()).toArray(),
          all.stream().filter(NormalScores::varies).toList());
    }

    @Override
    public boolean readsTarget() {
      return false;
    }

    @Override
    public boolean readsRewards() {
      return false;
    }

    private static double[] sorted(Batch sample, int feature) {
      double[] values = new double[sample.size()];
      Arrays.setAll(values, row -> sample.contexts().features().get(sample.context(row), feature));
      Arrays.sort(values);
      return values;
    }

    private static List<Factor> factors(LogSchema schema, ClusterLevels clusters) {
      List<Factor> factors = new ArrayList<>();
      factors.add(new Factor(1, ""));
      factors.add(new Factor(schema.positions().size(), "position"));
      factors.add(
          new Factor(schema.has(Input.CLUSTERS) ? schema.clusters().size() : 1, "your clusters"));
      for (int[] level : clusters.levels()) {
        int count = Arrays.stream(level).max().orElseThrow() + 1;
        factors.add(new Factor(count, count + " clusters"));
      }
      return List.copyOf(factors);
    }
  }

  @Override
  public Coded compute(Batch batch) {
    Contexts contexts = batch.contexts();
    Points points = contexts.features();
    int[] leaves = clusters.place(points);
    int[][] classes = new int[factors.size()][];
    classes[0] = new int[contexts.size()];
    classes[POSITION] = classes(POSITION, classes[0], contexts::position);
    classes[GIVEN_CLUSTER] = classes(GIVEN_CLUSTER, classes[0], contexts::givenCluster);
    for (int factor = FIRST_LEVEL; factor < classes.length; factor++) {
      classes[factor] = Columns.pick(clusters.levels().get(factor - FIRST_LEVEL), leaves);
    }
    float[][] values = new float[features.length][contexts.size()];
    for (int from = 0; from < points.size(); from += BLOCK) {
      for (int f = 0; f < features.length; f++) {
        scores
            .get(f)
            .of(points, features[f], from, Math.min(points.size(), from + BLOCK), values[f]);
      }
    }
    return new Coded(classes, values);
  }

  private int[] classes(int factor, int[] zeros, IntUnaryOperator ofContext) {
    return factors.get(factor).classes() > 1
        ? IntStream.range(0, zeros.length).map(ofContext).toArray()
        : zeros;
  }

  @Override
  public Coded select(Batch whole, int[] rows, Batch selection) {
    return whole.derive(this);
  }
}
