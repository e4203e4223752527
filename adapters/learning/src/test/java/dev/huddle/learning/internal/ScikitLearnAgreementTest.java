package dev.huddle.learning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.huddle.core.Seed;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import dev.huddle.model.Examples;
import dev.huddle.model.RewardModel;
import dev.huddle.testing.LabelledData;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** {@code expected.py} describes the two kinds of feedback. */
class ScikitLearnAgreementTest {
  @ParameterizedTest(name = "{2} on {0} with {1} feedback")
  @CsvFileSource(resources = "/errors.csv")
  void heldOutErrorIsTheSame(String name, String feedback, String model, double expected) {
    LabelledData data = LabelledData.named(name);
    Rows rows = log(data, feedback.equals("full"));
    Examples examples = rows.examples();
    int seeds = model.equals("forest") ? 3 : 1;
    double sum = 0;
    for (int seed = 0; seed < seeds; seed++) {
      RewardModel fitted = Rows.learner(model).fit(examples, new Seed(seed));
      sum += error(data, rows.predict(fitted, half(data, 1)));
    }
    // The linear models have one optimum; only the forest is random.
    assertThat(sum / seeds).isCloseTo(expected, withinPercentage(seeds > 1 ? 3 : 0.5));
  }

  private static Rows log(LabelledData data, boolean full) {
    Contexts training = half(data, 0);
    Rows rows = new Rows(training, data.classes());
    for (int action = 0; action < data.classes(); action++) {
      for (int i = full ? 0 : action % 3; i < training.size(); i += full ? 1 : 3) {
        for (int j = 0; j < (full ? 1 : 1 + i % 4); j++) {
          boolean flipped = !full && (i + 3 * j) % 7 == 0;
          rows.add(i, action, (data.labels()[2 * i] == action) != flipped ? 1 : 0);
        }
      }
    }
    return rows;
  }

  private static Contexts half(LabelledData data, int parity) {
    int[] rows = IntStream.range(0, data.labels().length).filter(i -> i % 2 == parity).toArray();
    return Contexts.of(Points.of(data.features()).select(rows));
  }

  private static double error(LabelledData data, double[] predicted) {
    double sum = 0;
    for (int at = 0; at < predicted.length; at++) {
      boolean right = data.labels()[2 * (at / data.classes()) + 1] == at % data.classes();
      sum += Math.pow(predicted[at] - (right ? 1 : 0), 2);
    }
    return sum / predicted.length;
  }
}
