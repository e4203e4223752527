package dev.huddle.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.cluster.Clustering;
import dev.huddle.cluster.ClusteringPlugin;
import dev.huddle.cluster.Clusters;
import dev.huddle.core.Seed;
import dev.huddle.log.Points;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Equal slices of the first feature, with one fault at a time. */
class BrokenClusteringsTest {
  enum Fault {
    NONE(""),
    CALLS_STRANGERS_NOISE("every point gets a cluster, seen or not"),
    MEASURES_FROM_THE_BATCH("a point's cluster depends on it alone"),
    COUNTS_ITS_FITS("the same seed gives the same clusters"),
    HOLDS_A_LOCK("it survives serialization"),
    SORTS_IN_PLACE("the points are left as they were"),
    MAKES_ONE_TOO_MANY("a count is an upper limit"),
    IS_NEVER_EQUAL("equal settings are equal");

    final String law;

    Fault(String law) {
      this.law = law;
    }
  }

  @Test
  void aSoundClusteringPasses() {
    assertThat(broken(Fault.NONE)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void eachFaultBreaksItsLaw(Fault fault) {
    assertThat(broken(fault)).contains(fault.law);
  }

  private static List<String> broken(Fault fault) {
    Conformance suite = Conformance.of(new Faulty(fault)).withTries(20);
    return suite.violations().stream().map(Violation::law).toList();
  }

  private record Faulty(Fault fault) implements ClusteringPlugin {
    @Override
    public Declaration declaration() {
      return Declaration.of("faulty", "Slices with a fault.");
    }

    @Override
    public Clustering create(Arguments arguments) {
      return new Slicing(fault, 3, fault == Fault.IS_NEVER_EQUAL ? new Object() : "");
    }
  }

  private record Slicing(Fault fault, int k, Object identity) implements Clustering {
    private static final AtomicInteger FITS = new AtomicInteger();

    @Override
    public Clusters fit(Points points, double[] weights, Seed seed) {
      if (fault == Fault.SORTS_IN_PLACE) {
        Arrays.sort(weights);
      }
      double start = fault == Fault.COUNTS_ITS_FITS ? FITS.incrementAndGet() % 2 : 0;
      int count = fault == Fault.MAKES_ONE_TOO_MANY ? k + 1 : k;
      return new Slices(fault, start, count, fault == Fault.HOLDS_A_LOCK ? new Object() : "");
    }

    @Override
    public Optional<Clustering> withCount(int count) {
      return Optional.of(new Slicing(fault, count, identity));
    }
  }

  private record Slices(Fault fault, double start, int count, Object lock) implements Clusters {
    @Override
    public int[] label(Points points) {
      return IntStream.range(0, points.size()).map(point -> slice(points, point)).toArray();
    }

    private int slice(Points points, int point) {
      double from = fault == Fault.MEASURES_FROM_THE_BATCH ? points.get(0, 0) : start;
      double distance = points.get(point, 0) - from;
      return fault == Fault.CALLS_STRANGERS_NOISE && distance < -10
          ? -1
          : Math.max(0, Math.min(count - 1, (int) distance));
    }
  }
}
