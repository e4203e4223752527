package dev.huddle.simulation.internal.world;

import dev.huddle.core.Seed;
import dev.huddle.log.Embeddings;
import dev.huddle.log.LogSchema;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each action a fixed, random category in each of some dimensions, for MIPS to pool over. */
record ActionEmbeddings(int dimensions, int categories) {
  private static final Parameter<Integer> DIMENSIONS =
      Parameter.whole("embedding_dim", Range.between(0, 20), "dimensions of the action embeddings")
          .orElse(0);
  private static final Parameter<Integer> CATEGORIES =
      Parameter.whole("categories", Range.atLeast(1), "categories in each embedding dimension")
          .orElse(4);

  static final List<Parameter<?>> PARAMETERS = List.of(DIMENSIONS, CATEGORIES);

  static ActionEmbeddings of(Arguments arguments) {
    return new ActionEmbeddings(arguments.get(DIMENSIONS), arguments.get(CATEGORIES));
  }

  LogSchema addTo(LogSchema schema, Seed seed) {
    return dimensions == 0 ? schema : schema.withEmbeddings(draw(schema.actions().size(), seed));
  }

  /** A number for each action, shared by those with the same embedding. */
  int[] classes(int actions, Seed seed) {
    Embeddings embeddings = draw(actions, seed);
    double[] numbers = IntStream.range(0, embeddings.count()).asDoubleStream().toArray();
    return IntStream.range(0, actions)
        .map(action -> (int) embeddings.given(action).expect(numbers, 0))
        .toArray();
  }

  private Embeddings draw(int actions, Seed seed) {
    int[][] byAction = new int[actions][];
    Arrays.setAll(
        byAction, action -> seed.derive(action).random().ints(dimensions, 0, categories).toArray());
    return Embeddings.fixed(byAction);
  }
}
