package dev.huddle.theory;

import static dev.huddle.theory.Worlds.EITHER;
import static dev.huddle.theory.Worlds.FIRST;
import static dev.huddle.theory.Worlds.ONE;
import static dev.huddle.theory.Worlds.SECOND;
import static dev.huddle.theory.Worlds.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.log.Distribution;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FiniteWorldTest {
  private final FiniteWorld embedded =
      Worlds.embedded(
          Situation.of(1, EITHER, SECOND, ZERO, ZERO)
              .withRewards((a, e) -> e == 0 ? ONE : RewardLaw.of(0, 6, 6))
              .withPredictions(0, 0.5));

  @Test
  void listsEveryRowWithItsProbability() {
    assertThat(Worlds.uneven().rows())
        .containsExactly(
            new Row(0, 0, 0, 1, 1 / 16.0),
            new Row(0, 0, 0, 3, 1 / 16.0),
            new Row(0, 1, 1, 1, 1 / 8.0),
            new Row(1, 0, 0, 3, 3 / 16.0),
            new Row(1, 1, 1, 0, 9 / 16.0));
    assertThat(Worlds.uneven().value()).isEqualTo(13 / 8.0);
  }

  @Test
  void averagesTheRewardOverTheEmbedding() {
    assertThat(embedded.meanReward(0, 1, 1)).isEqualTo(4);
    assertThat(embedded.meanSquaredReward(0, 1, 1)).isEqualTo(24);
    assertThat(embedded.meanReward(0, 1)).isEqualTo(2.5);
    assertThat(embedded.meanSquaredReward(0, 1)).isEqualTo(12.5);
    assertThat(embedded.schema().clusters()).containsExactly("c0", "c1");
  }

  @Test
  void drawsEachRowAsOftenAsItShould() {
    int size = 20_000;
    Batch log = embedded.log(size, Seed.DEFAULT);

    for (Row row : embedded.rows()) {
      long count =
          IntStream.range(0, size)
              .filter(i -> log.action(i) == row.action() && log.embedding(i) == row.embedding())
              .filter(i -> log.reward(i) == row.reward())
              .count();
      // Five standard errors of a share, which has variance at most 1/4.
      assertThat((double) count / size).isCloseTo(row.probability(), within(2.5 / Math.sqrt(size)));
    }
  }

  @Test
  void printsItsNumbersAsFractions() {
    assertThat(Worlds.uneven())
        .hasToString(
            """
            x0 in c0: p = 1/4, π₀ = [1/2, 1/2], π = [1, 0], r = [1 (1/2) or 3 (1/2), 1]
            x1 in c0: p = 3/4, π₀ = [1/4, 3/4], π = [1/2, 1/2], r = [3, 0]\
            """);
    assertThat(new Experiment(embedded, 2))
        .hasToString(
            """
            N = 2
            x0 in c1: p = 1, π₀ = [1/2, 1/2], π = [0, 1], \
            r = [1, 1 if e0; 0 (1/3) or 6 (2/3) if e1], predicted = [0, 1/2]
            embedding = [e0, e0 (1/2) or e1 (1/2)]\
            """);
    assertThat(RewardLaw.of(Math.PI)).hasToString("3.14159");
    assertThat(RewardLaw.of(-1 / 144.0)).hasToString("-1/144");
  }

  @Test
  void refusesWhatIsNotADistribution() {
    for (Distribution bad :
        List.of(
            Distribution.of(0.5, 0.4),
            Distribution.of(1.5, -0.5),
            Distribution.of(Double.NaN, 1),
            Distribution.of(1, 0, 0))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Situation.of(0, bad, FIRST, ONE, ONE))
          .withMessage("the logging policy must be 2 probabilities that sum to 1");
      assertThatIllegalArgumentException().isThrownBy(() -> Situation.of(0, FIRST, bad, ONE, ONE));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> FiniteWorld.of(embedded.situations(), List.of(FIRST, bad)));
    }
    assertThatIllegalArgumentException().isThrownBy(RewardLaw::of);
    assertThatIllegalArgumentException().isThrownBy(() -> RewardLaw.of(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new RewardLaw(new TreeMap<>(Map.of(0.0, 0.0, 1.0, 1.0))));
  }

  @Test
  void refusesContextsThatDoNotFit() {
    Situation fine = Situation.of(0, FIRST, FIRST, ONE, ONE);

    assertThatIllegalArgumentException().isThrownBy(() -> fine.withFrequency(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Situation.of(-1, FIRST, FIRST, ONE, ONE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FiniteWorld.of(List.of(), List.of(FIRST, FIRST)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FiniteWorld.of(List.of(fine), List.of(FIRST)));
  }
}
