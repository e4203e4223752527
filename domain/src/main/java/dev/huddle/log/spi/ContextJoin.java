package dev.huddle.log.spi;

import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers the contexts of several batches as they come, those with equal contents alike. */
final class ContextJoin {
  private static final int SPREAD = 0x9e3779b9;
  private static final double[] NO_PREDICTIONS = {};

  private final int width;
  private final boolean hasClusters;
  private final boolean hasTarget;
  private final boolean hasLogging;
  private final boolean hasPredictions;

  // Where each number's context first came, and its hash.
  private final Contexts[] sources;
  private final int[] indexes;
  private final int[] hashes;

  /** An open-addressed table of numbers plus one, at most half full. */
  private final int[] table;

  private int size;

  /** With room for {@code most} different contexts. */
  ContextJoin(LogSchema schema, int most) {
    width = schema.features().size();
    hasClusters = schema.has(Input.CLUSTERS);
    hasTarget = schema.has(Input.TARGET_DISTRIBUTION);
    hasLogging = schema.has(Input.LOGGING_DISTRIBUTION);
    hasPredictions = schema.has(Input.PREDICTIONS);
    sources = new Contexts[most];
    indexes = new int[most];
    hashes = new int[most];
    table = new int[4 * Integer.highestOneBit(most + 1)];
  }

  int number(Contexts source, int index) {
    int hash = hash(source, index);
    int mask = table.length - 1;
    for (int at = (hash * SPREAD) >>> Integer.numberOfLeadingZeros(mask); ; at = (at + 1) & mask) {
      int number = table[at] - 1;
      if (number < 0) {
        sources[size] = source;
        indexes[size] = index;
        hashes[size] = hash;
        table[at] = ++size;
        return size - 1;
      }
      if (hashes[number] == hash && equal(source, index, sources[number], indexes[number])) {
        return number;
      }
    }
  }

  /** A copy of each context that has a number. */
  Contexts contexts() {
    double[] features = new double[size * width];
    int[] positions = new int[size];
    for (int x = 0; x < size; x++) {
      double[] values = sources[x].features().values();
      System.arraycopy(values, indexes[x] * width, features, x * width, width);
      positions[x] = sources[x].position(indexes[x]);
    }
    Contexts joined = Contexts.of(Points.of(size, width, features)).withPositions(positions);
    if (hasClusters) {
      int[] clusters = new int[size];
      Arrays.setAll(clusters, x -> sources[x].givenCluster(indexes[x]));
      joined = joined.withClusters(clusters);
    }
    if (hasPredictions) {
      double[][] predicted = new double[size][];
      Arrays.setAll(predicted, x -> sources[x].predicted(indexes[x]));
      joined = joined.withPredictions(predicted);
    }
    joined = hasTarget ? joined.withTarget(x -> sources[x].target(indexes[x])) : joined;
    return hasLogging ? joined.withLogging(x -> sources[x].logging(indexes[x])) : joined;
  }

  private int hash(Contexts source, int index) {
    long hash = 31L * source.position(index) + cluster(source, index);
    double[] values = source.features().values();
    for (int at = index * width; at < (index + 1) * width; at++) {
      hash = Long.rotateLeft(hash, 23) * SPREAD + Double.doubleToRawLongBits(values[at]);
    }
    hash = 31 * hash + Arrays.hashCode(predicted(source, index));
    hash = 31 * hash + Objects.hashCode(target(source, index));
    return Long.hashCode(31 * hash + Objects.hashCode(logging(source, index)));
  }

  private boolean equal(Contexts one, int i, Contexts other, int j) {
    double[] mine = one.features().values();
    double[] theirs = other.features().values();
    return Arrays.equals(mine, i * width, (i + 1) * width, theirs, j * width, (j + 1) * width)
        && one.position(i) == other.position(j)
        && cluster(one, i) == cluster(other, j)
        && Arrays.equals(predicted(one, i), predicted(other, j))
        && Objects.equals(target(one, i), target(other, j))
        && Objects.equals(logging(one, i), logging(other, j));
  }

  private int cluster(Contexts source, int index) {
    return hasClusters ? source.givenCluster(index) : 0;
  }

  private double[] predicted(Contexts source, int index) {
    return hasPredictions ? source.predicted(index) : NO_PREDICTIONS;
  }

  private @Nullable Distribution target(Contexts source, int index) {
    return hasTarget ? source.target(index) : null;
  }

  private @Nullable Distribution logging(Contexts source, int index) {
    return hasLogging ? source.logging(index) : null;
  }
}
