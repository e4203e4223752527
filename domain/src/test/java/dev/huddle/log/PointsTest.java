package dev.huddle.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7, 64, 1_001})
  void orderIsThatOfTheLibrarysStableSort(int size) {
    double[] values = new SplittableRandom(size).ints(2L * size, -3, 3).asDoubleStream().toArray();
    Comparator<Integer> byCoordinates =
        Comparator.<Integer>comparingDouble(i -> values[2 * i])
            .thenComparingDouble(i -> values[2 * i + 1]);

    assertThat(Points.of(size, 2, values).order())
        .isEqualTo(
            IntStream.range(0, size).boxed().sorted(byCoordinates).mapToInt(i -> i).toArray());
  }
}
