package dev.huddle.conformance.internal;

import static dev.huddle.conformance.internal.Checks.require;

import dev.huddle.cluster.Clustering;
import dev.huddle.cluster.ClusteringPlugin;
import dev.huddle.cluster.Clusters;
import dev.huddle.conformance.internal.Laws.Rule;
import dev.huddle.log.Points;
import dev.huddle.plugin.Catalog;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The laws of clusterings. They say nothing of which clusters are good ones. */
public final class ClusteringLaws {
  private ClusteringLaws() {}

  public static Laws<?, ?> of(ClusteringPlugin plugin, Catalog catalog) {
    List<Rule<Clustering, PointsShape>> rules =
        List.of(
            new Rule<>("every point gets a cluster, seen or not", ClusteringLaws::labelsAll),
            new Rule<>("a point's cluster depends on it alone", ClusteringLaws::labelsAlone),
            new Rule<>("the same seed gives the same clusters", ClusteringLaws::repeats),
            new Rule<>("it survives serialization", ClusteringLaws::survivesShipping),
            new Rule<>("the points are left as they were", ClusteringLaws::leavesThePoints),
            new Rule<>("a count is an upper limit", ClusteringLaws::keepsToItsCount),
            new Rule<>(
                "equal settings are equal", (call, shape) -> Checks.requireEqualParts(call)));
    return new Laws<>(Call.variants(plugin, catalog), PointsShape.any(), rules);
  }

  private static void labelsAll(Call<Clustering> call, PointsShape shape) {
    Clusters clusters = fit(call.create(), shape);
    Points none = shape.points().select(new int[0]);
    for (Points points : List.of(shape.points(), shape.strangers(), none)) {
      int[] labels = clusters.label(points);
      require(
          labels.length == points.size(),
          labels.length + " labels for " + points.size() + " points");
      for (int label : labels) {
        require(
            0 <= label && label < clusters.count(),
            "the label " + label + " is not one of its " + clusters.count() + " clusters");
      }
    }
  }

  /** A log is labelled batch by batch, so a point's company must not count. */
  private static void labelsAlone(Call<Clustering> call, PointsShape shape) {
    Clusters clusters = fit(call.create(), shape);
    for (Points points : List.of(shape.points(), shape.strangers())) {
      int[] together = clusters.label(points);
      for (int point = points.size() - 1; point >= 0; point--) {
        int alone = clusters.label(points.select(new int[] {point}))[0];
        require(
            alone == together[point],
            "a point is in cluster "
                + together[point]
                + " among others, but in "
                + alone
                + " alone");
      }
    }
  }

  private static void repeats(Call<Clustering> call, PointsShape shape) {
    Clustering clustering = call.create();
    requireSameLabels(fit(clustering, shape), fit(clustering, shape), shape);
  }

  private static void survivesShipping(Call<Clustering> call, PointsShape shape) {
    Clusters clusters = fit(call.create(), shape);
    requireSameLabels(clusters, Shipping.shipped(clusters), shape);
  }

  private static void leavesThePoints(Call<Clustering> call, PointsShape shape) {
    Points points = shape.points();
    double[] weights = shape.weights();
    Checks.requireUnchanged(
        "the points or their weights",
        new Serializable[] {points, weights},
        () -> call.create().fit(points, weights, shape.seedFor("fit")).label(points));
  }

  private static void keepsToItsCount(Call<Clustering> call, PointsShape shape) {
    int limit = shape.seedFor("count").random().nextInt(1, shape.size() + 3);
    call.create()
        .withCount(limit)
        .map(counted -> fit(counted, shape).count())
        .ifPresent(count -> require(count <= limit, "asked for " + limit + ", it made " + count));
  }

  private static Clusters fit(Clustering clustering, PointsShape shape) {
    return clustering.fit(shape.points(), shape.weights(), shape.seedFor("fit"));
  }

  private static void requireSameLabels(Clusters first, Clusters second, PointsShape shape) {
    require(Arrays.equals(labels(first, shape), labels(second, shape)), "the labels changed");
  }

  private static int[] labels(Clusters clusters, PointsShape shape) {
    return IntStream.concat(
            IntStream.of(clusters.label(shape.points())),
            IntStream.of(clusters.label(shape.strangers())))
        .toArray();
  }
}
