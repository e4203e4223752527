package dev.huddle.log.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchJoinTest {
  private static final LogSchema SCHEMA =
      LogSchema.of(List.of("a", "b"), List.of("x", "y"), Input.TARGET_DISTRIBUTION);

  private final Random random = new Random(1);

  @Test
  void eachRowKeepsItsContextAndEqualContextsBecomeOne() {
    List<Batch> batches = Stream.generate(this::batch).limit(4).toList();
    List<List<Double>> expected = batches.stream().flatMap(BatchJoinTest::contexts).toList();

    Batch joined = BatchJoin.of(SCHEMA, batches);

    assertThat(contexts(joined)).isEqualTo(expected);
    assertThat(joined.contexts().size())
        .isEqualTo(expected.stream().distinct().count())
        .isLessThan(expected.size());
  }

  private Batch batch() {
    int size = 300;
    Contexts contexts =
        Contexts.of(Points.of(size, 2, random.ints(2L * size, 0, 12).asDoubleStream().toArray()))
            .withPositions(random.ints(size, 0, 2).toArray())
            .withTarget(
                x ->
                    Distribution.of(
                        random.nextBoolean()
                            ? new double[] {0.25, 0.75}
                            : new double[] {0.5, 0.5}));
    return Batch.of(
        contexts, random.ints(size, 0, size).toArray(), new int[size], new double[size]);
  }

  private static Stream<List<Double>> contexts(Batch batch) {
    Contexts own = batch.contexts();
    return IntStream.range(0, batch.size())
        .map(batch::context)
        .mapToObj(
            x ->
                List.of(
                    own.features().get(x, 0),
                    own.features().get(x, 1),
                    (double) own.position(x),
                    own.target(x).probability(0)));
  }
}
