package dev.huddle.clustering.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.huddle.cluster.Clusters;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Where points have weights, scikit-learn was given each point that many times. */
class ScikitLearnAgreementTest {

  /** Two partitions with the same count and the same inertia to nine digits are the same. */
  @ParameterizedTest(name = "{1} on {0}")
  @CsvFileSource(resources = "/partitions.csv")
  void deterministicMethodsFindTheSamePartition(
      String data, String method, int k, int count, double inertia) {
    Cloud cloud = Cases.data(data);
    Clusters clusters = Cases.fit(Cases.method(method, k), cloud, 0);

    assertThat(Arrays.stream(clusters.label(cloud.points())).distinct()).hasSize(count);
    assertThat(Cases.inertia(cloud, clusters)).isCloseTo(inertia, withinPercentage(1e-7));
  }

  /** Single fits of either program differ by more than 2%, so means over seeds are compared. */
  @ParameterizedTest(name = "{1} with k = {2} on {0}")
  @CsvFileSource(resources = "/objectives.csv")
  void randomisedMethodsReachTheSameObjective(
      String data, String method, int k, int seeds, double expected) {
    Cloud cloud = Cases.data(data);
    double sum = 0;
    for (int seed = 0; seed < seeds; seed++) {
      sum += objective(method, cloud, Cases.fit(Cases.method(method, k), cloud, seed));
    }
    assertThat(sum / seeds).isCloseTo(expected, withinPercentage(2));
  }

  private static double objective(String method, Cloud cloud, Clusters clusters) {
    return switch (method) {
      case "kmeans" -> Cases.inertia(cloud, clusters);
      case "gmm", "bayes_gmm" -> logLikelihood(cloud, (Mixture) clusters);
      case "spectral" -> normalisedCut(cloud, clusters);
      case "affinity_propagation" -> exemplarCost(cloud, (Prototypes) clusters);
      default -> throw new IllegalArgumentException(method);
    };
  }

  private static double logLikelihood(Cloud cloud, Mixture mixture) {
    Memberships memberships = new Memberships(cloud, new int[cloud.size()], mixture.count());
    return memberships.update(mixture.components()) / cloud.totalWeight();
  }

  private static double normalisedCut(Cloud cloud, Clusters clusters) {
    int[] labels = clusters.label(cloud.points());
    double[] leaving = new double[clusters.count()];
    double[] volume = new double[clusters.count()];
    double[] weights = cloud.weights();
    for (int i = 0; i < labels.length; i++) {
      for (int j = 0; j < labels.length; j++) {
        double pairs = weights[i] * (i == j ? weights[j] - 1 : weights[j]);
        double affinity = pairs * Math.exp(-distance(cloud, i, j));
        volume[labels[i]] += affinity;
        leaving[labels[i]] += labels[i] == labels[j] ? 0 : affinity;
      }
    }
    return IntStream.range(0, volume.length).mapToDouble(c -> leaving[c] / volume[c]).sum();
  }

  private static double exemplarCost(Cloud cloud, Prototypes exemplars) {
    int n = cloud.size();
    double[] distances = new double[n * n];
    Arrays.setAll(distances, at -> distance(cloud, at / n, at % n));
    Arrays.sort(distances);
    return Assignment.of(cloud.points(), exemplars.prototypes()).inertia(cloud.weights())
        + exemplars.count() * distances[n * n / 2];
  }

  private static double distance(Cloud cloud, int i, int j) {
    return Vectors.squaredDistance(cloud.points(), i, cloud.points(), j);
  }
}
