package dev.huddle.evaluation.internal.diagnostics;

import static java.util.stream.Collectors.joining;

import dev.huddle.estimator.Labeller;
import dev.huddle.estimator.Parts;
import dev.huddle.log.Batch;
import dev.huddle.log.Input;
import dev.huddle.log.Points;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Names each cluster by the user's label, or by the features that set it apart. */
public final class ClusterDescriptions {
  private static final int FEATURES_NAMED = 2;

  private ClusterDescriptions() {}

  public static List<String> of(Parts parts, Labeller labeller) {
    if (parts.schema().has(Input.CLUSTERS)) {
      return parts.schema().clusters();
    }
    double[][] offsets = offsets(parts.sample(), labeller);
    return IntStream.range(0, labeller.count())
        .mapToObj(c -> "cluster " + (c + 1) + traits(parts.schema().features(), offsets[c]))
        .toList();
  }

  /** How far each cluster's mean lies from the log's, by feature. */
  private static double[][] offsets(Batch sample, Labeller labeller) {
    Points features = sample.contexts().features();
    int[] clusters = sample.derive(labeller);
    double[] weights = sample.contextWeights();
    double[] sizes = new double[labeller.count()];
    double total = 0;
    for (int x = 0; x < weights.length; x++) {
      sizes[clusters[x]] += weights[x];
      total += weights[x];
    }
    double[][] offsets = new double[labeller.count()][features.dimensions()];
    double[] means = new double[features.dimensions()];
    for (int x = 0; x < weights.length; x++) {
      if (weights[x] > 0) {
        add(features, x, weights[x] / total, means);
        add(features, x, weights[x] / sizes[clusters[x]], offsets[clusters[x]]);
      }
    }
    for (int cluster = 0; cluster < offsets.length; cluster++) {
      for (int feature = 0; sizes[cluster] > 0 && feature < means.length; feature++) {
        offsets[cluster][feature] -= means[feature];
      }
    }
    return offsets;
  }

  private static void add(Points features, int point, double share, double[] sums) {
    for (int feature = 0; feature < sums.length; feature++) {
      sums[feature] += share * features.get(point, feature);
    }
  }

  /** A category's feature is named {@code column=level}, and says little by being absent. */
  private static String traits(List<String> features, double[] offsets) {
    String traits =
        IntStream.range(0, offsets.length)
            .filter(
                i -> features.get(i).contains("=") ? offsets[i] > 0.1 : Math.abs(offsets[i]) > 0.25)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(offsets[i])))
            .limit(FEATURES_NAMED)
            .map(i -> trait(features.get(i), offsets[i]))
            .collect(joining(", "));
    return traits.isEmpty() ? "" : ": " + traits;
  }

  private static String trait(String feature, double offset) {
    return feature.contains("=") ? feature : (offset > 0 ? "high " : "low ") + feature;
  }
}
