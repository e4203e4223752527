package dev.huddle.estimator.internal.marginal;

import dev.huddle.log.Distribution;
import dev.huddle.log.Embeddings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The embeddings that remain distinct in some of their dimensions, and the actions behind each.
 *
 * @param classOf each embedding's class
 * @param actions for each class, the actions that can yield it
 * @param chances for each class, p(class | a) of those actions
 */
record EmbeddingClasses(int[] classOf, int[][] actions, double[][] chances)
    implements Serializable {

  static EmbeddingClasses of(Embeddings embeddings, int actionCount, int[] keptDimensions) {
    int[] classOf = embeddings.classes(keptDimensions);
    int count = Arrays.stream(classOf).max().orElse(0) + 1;
    IntStream.Builder[] actions =
        Stream.generate(IntStream::builder).limit(count).toArray(IntStream.Builder[]::new);
    DoubleStream.Builder[] chances =
        Stream.generate(DoubleStream::builder).limit(count).toArray(DoubleStream.Builder[]::new);
    for (int action = 0; action < actionCount; action++) {
      double[] byClass = new double[count];
      for (int embedding = 0; embedding < classOf.length; embedding++) {
        byClass[classOf[embedding]] += embeddings.given(action).probability(embedding);
      }
      for (int each = 0; each < count; each++) {
        if (byClass[each] > 0) {
          actions[each].add(action);
          chances[each].add(byClass[each]);
        }
      }
    }
    return new EmbeddingClasses(
        classOf,
        Arrays.stream(actions).map(each -> each.build().toArray()).toArray(int[][]::new),
        Arrays.stream(chances).map(each -> each.build().toArray()).toArray(double[][]::new));
  }

  int count() {
    return actions.length;
  }

  /** The probability that a policy yields the embedding's class: Σₐ π(a) p(class | a). */
  double probability(int embedding, Distribution policy) {
    int[] members = actions[classOf[embedding]];
    double[] given = chances[classOf[embedding]];
    double sum = 0;
    for (int i = 0; i < members.length; i++) {
      sum += policy.probability(members[i]) * given[i];
    }
    return sum;
  }
}
