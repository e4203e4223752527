package dev.huddle.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinEdgesTest {
  /** Log-normal edges crowd into one cell of the grid, and rounded ones repeat. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 13, 255})
  void aValuesBinIsTheNumberOfEdgesBelowIt(int count) {
    Random random = new Random(count);
    for (int trial = 0; trial < 60; trial++) {
      int kind = trial % 3;
      double[] edges =
          DoubleStream.generate(random::nextGaussian)
              .map(z -> kind == 0 ? z : kind == 1 ? Math.exp(20 * z) : Math.rint(z))
              .limit(count)
              .sorted()
              .toArray();
      BinEdges bins = BinEdges.of(edges);

      DoubleStream.concat(Arrays.stream(edges), DoubleStream.of(0, -0.0, 1e300, -1e300))
          .flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge)))
          .forEach(
              value ->
                  assertThat(bins.bin(value))
                      .isEqualTo(Arrays.stream(edges).filter(edge -> edge < value).count()));
    }
  }
}
