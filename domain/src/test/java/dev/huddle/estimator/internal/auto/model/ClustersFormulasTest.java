package dev.huddle.estimator.internal.auto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ward's tree against the definition, and the features' relevance against Pearson's r. */
class ClustersFormulasTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void eachMergeIsTheOneThatAddsLeastScatter() {
    Points points = Points.of(14, 3, random.doubles(42).toArray());
    double[] weights = random.doubles(14, 0.2, 6).toArray();
    List<List<Integer>> clusters = new ArrayList<>();
    IntStream.range(0, 14).forEach(point -> clusters.add(new ArrayList<>(List.of(point))));
    Ward ward = new Ward(points, weights);

    while (clusters.size() > 1) {
      mergeCheapest(clusters, points, weights);
      ward.mergeDownTo(clusters.size());
      for (int number = 0; number < clusters.size(); number++) {
        List<Integer> members = clusters.get(number);
        assertThat(members.stream().map(point -> ward.labels()[point])).containsOnly(number);
        assertThat(ward.weights()[number])
            .isCloseTo(members.stream().mapToDouble(i -> weights[i]).sum(), within(1e-12));
        assertThat(ward.centres().get(number, 2))
            .isCloseTo(centre(members, points, weights, 2), within(1e-12));
      }
    }
  }

  private static void mergeCheapest(List<List<Integer>> clusters, Points points, double[] weights) {
    double least = Double.POSITIVE_INFINITY;
    int kept = 0;
    int gone = 0;
    for (int i = 0; i < clusters.size(); i++) {
      for (int j = i + 1; j < clusters.size(); j++) {
        List<Integer> both =
            Stream.concat(clusters.get(i).stream(), clusters.get(j).stream()).toList();
        double cost =
            scatter(both, points, weights)
                - scatter(clusters.get(i), points, weights)
                - scatter(clusters.get(j), points, weights);
        if (cost < least) {
          least = cost;
          kept = i;
          gone = j;
        }
      }
    }
    clusters.get(kept).addAll(clusters.remove(gone));
  }

  private static double scatter(List<Integer> members, Points points, double[] weights) {
    double sum = 0;
    for (int d = 0; d < points.dimensions(); d++) {
      double centre = centre(members, points, weights, d);
      for (int point : members) {
        sum += weights[point] * Math.pow(points.get(point, d) - centre, 2);
      }
    }
    return sum;
  }

  private static double centre(List<Integer> members, Points points, double[] weights, int d) {
    return members.stream().mapToDouble(i -> weights[i] * points.get(i, d)).sum()
        / members.stream().mapToDouble(i -> weights[i]).sum();
  }

  /** One row for each point. The last action is logged once, so it can show no trend. */
  private static Batch log(double[][] points, double[] rewards, double[] targets) {
    int[] rows = IntStream.range(0, points.length).toArray();
    return Batch.of(
            Contexts.of(Points.of(points)),
            rows,
            IntStream.of(rows).map(row -> row == 0 ? 2 : row % 2).toArray(),
            rewards)
        .withTargetPropensities(targets);
  }

  private static double[] fill(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  @Test
  void aFeatureCountsByItsTrendsBeyondChance() {
    int rows = 801;
    double[][] x =
        Stream.generate(
                () ->
                    new double[] {
                      random.nextDouble(),
                      5 + random.nextDouble(),
                      random.nextDouble(),
                      random.nextDouble(),
                      0.3
                    })
            .limit(rows)
            .toArray(double[][]::new);
    double[] rewards = fill(rows, i -> 3 + x[i][0] + 0.4 * x[i][1] + random.nextDouble() / 2);
    double[] roots = fill(rows, i -> x[i][2] / 2 + random.nextDouble() / 4);
    // Two degrees of freedom, and four of their standard deviations.
    double chance = 2 + 4 * 2;
    double second = (trends(x, 1, rewards) - chance) / (trends(x, 0, rewards) - chance) / 0.25;
    double idle = Math.sqrt(0.1 / 5);

    assertThat(second).isStrictlyBetween(idle, 1.0);
    assertThat(Relevance.scales(log(x, rewards, fill(rows, i -> roots[i] * roots[i])), 4))
        .containsExactly(new double[] {1, second, 1, idle, idle}, within(1e-9));
    assertThat(Relevance.scales(log(x, fill(rows, i -> 0.7), fill(rows, i -> 0.3)), 4))
        .containsOnly(idle);
  }

  /** Σ(n − 1)r² over the two common actions. */
  private static double trends(double[][] x, int feature, double[] y) {
    double sum = 0;
    for (int first : new int[] {1, 2}) {
      int[] rows = IntStream.iterate(first, row -> row < y.length, row -> row + 2).toArray();
      double[] xs = IntStream.of(rows).mapToDouble(row -> x[row][feature]).toArray();
      double[] ys = IntStream.of(rows).mapToDouble(row -> y[row]).toArray();
      sum += (rows.length - 1) * Math.pow(product(xs, ys), 2) / product(xs, xs) / product(ys, ys);
    }
    return sum;
  }

  private static double product(double[] x, double[] y) {
    double xMean = Arrays.stream(x).average().orElseThrow();
    double yMean = Arrays.stream(y).average().orElseThrow();
    return Arrays.stream(fill(x.length, i -> (x[i] - xMean) * (y[i] - yMean))).sum();
  }

  @Test
  void theTreeFindsTheBlobsThatAWideIdleFeatureWouldHide() {
    int rows = 900;
    double[][] x =
        IntStream.range(0, rows)
            .mapToObj(
                i -> new double[] {12 * random.nextDouble(), 10 * (i % 3) + random.nextDouble()})
            .toArray(double[][]::new);
    ClusterTree tree =
        ClusterTree.of(log(x, fill(rows, i -> i % 3), fill(rows, i -> 0.5)), 3, Seed.DEFAULT);
    int[] leaves = tree.place(Points.of(x));
    int[] blobOfLeaf = tree.levels().get(7).ofLeaf();

    assertThat(tree.levels())
        .extracting(Factor.Level::count)
        .containsExactly(64, 40, 27, 18, 12, 8, 5, 3, 2);
    assertThat(IntStream.range(0, 3).map(i -> blobOfLeaf[leaves[i]])).doesNotHaveDuplicates();
    for (int row = 0; row < rows; row++) {
      assertThat(blobOfLeaf[leaves[row]]).isEqualTo(blobOfLeaf[leaves[row % 3]]);
      double[] scaled = {x[row][0] * Math.sqrt(0.05), x[row][1]};
      double[] distances =
          fill(
              64,
              leaf ->
                  Math.hypot(
                      tree.leaves().get(leaf, 0) - scaled[0],
                      tree.leaves().get(leaf, 1) - scaled[1]));
      assertThat(distances[leaves[row]]).isEqualTo(Arrays.stream(distances).min().orElseThrow());
    }
  }

  @Test
  void fewContextsGiveFewLevelsAndOneGivesNone() {
    assertThat(ClusterTree.of(Market.LOG, Market.ACTIONS, Seed.DEFAULT).levels())
        .extracting(Factor.Level::count)
        .containsExactly(12, 8, 5, 3, 2);
    assertThat(
            ClusterTree.of(Market.LOG.select(new int[] {0, 12}), Market.ACTIONS, Seed.DEFAULT)
                .levels())
        .isEmpty();
  }
}
