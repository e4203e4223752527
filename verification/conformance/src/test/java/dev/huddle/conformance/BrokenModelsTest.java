package dev.huddle.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.log.Contexts;
import dev.huddle.model.Examples;
import dev.huddle.model.ModelPlugin;
import dev.huddle.model.RewardLearner;
import dev.huddle.model.RewardModel;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each action's mean reward, with one fault at a time. */
class BrokenModelsTest {
  enum Fault {
    NONE(""),
    DIVIDES_BY_NO_EXAMPLES("every action gets a finite prediction"),
    SKIPS_THE_LAST_CONTEXT("every action gets a finite prediction"),
    REFUSES_NO_EXAMPLES("it copes with no examples"),
    READS_THE_CONTEXT_NUMBER("a prediction depends on its context alone"),
    COUNTS_ITS_FITS("the same seed gives the same model"),
    HOLDS_THE_EXAMPLES("it survives serialization"),
    ERASES_THE_REWARDS("the examples are left as they were"),
    PREDICTS_LABELS("it learns weighted means, not labels"),
    IGNORES_WEIGHTS("it learns weighted means, not labels"),
    IS_NEVER_EQUAL("equal settings are equal");

    final String law;

    Fault(String law) {
      this.law = law;
    }
  }

  @Test
  void aSoundModelPasses() {
    assertThat(broken(Fault.NONE)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void eachFaultBreaksItsLaw(Fault fault) {
    assertThat(broken(fault)).contains(fault.law);
  }

  private static List<String> broken(Fault fault) {
    Conformance suite = Conformance.of(new Faulty(fault)).withTries(30);
    return suite.violations().stream().map(Violation::law).toList();
  }

  private record Faulty(Fault fault) implements ModelPlugin {
    @Override
    public Declaration declaration() {
      return Declaration.of("faulty", "Means with a fault.");
    }

    @Override
    public RewardLearner create(Arguments arguments) {
      return new Averaging(fault, fault == Fault.IS_NEVER_EQUAL ? new Object() : "");
    }
  }

  private record Averaging(Fault fault, Object identity) implements RewardLearner {
    private static final AtomicInteger FITS = new AtomicInteger();

    @Override
    public RewardModel fit(Examples examples, Seed seed) {
      if (fault == Fault.REFUSES_NO_EXAMPLES && examples.size() == 0) {
        throw new InvalidInputException("no examples");
      }
      double[] means = new double[examples.actions()];
      Arrays.setAll(means, action -> mean(examples, action));
      if (fault == Fault.COUNTS_ITS_FITS) {
        means[0] += 1e-3 * (FITS.incrementAndGet() % 2);
      } else if (fault == Fault.ERASES_THE_REWARDS) {
        Arrays.fill(examples.reward(), 0);
      }
      return new Means(fault, means, fault == Fault.HOLDS_THE_EXAMPLES ? examples : null);
    }

    private double mean(Examples examples, int action) {
      double sum = 0;
      double total = 0;
      for (int i = examples.starts()[action]; i < examples.starts()[action + 1]; i++) {
        double weight = fault == Fault.IGNORES_WEIGHTS ? examples.rows()[i] : examples.weight()[i];
        sum += weight * examples.reward()[i];
        total += weight;
      }
      double mean = total > 0 || fault == Fault.DIVIDES_BY_NO_EXAMPLES ? sum / total : 0;
      return fault == Fault.PREDICTS_LABELS ? Math.rint(mean) : mean;
    }
  }

  private record Means(Fault fault, double[] means, Examples held) implements RewardModel {
    @Override
    public void predict(Contexts contexts, int from, int to, double[] out) {
      int end = fault == Fault.SKIPS_THE_LAST_CONTEXT ? to - 1 : to;
      for (int context = from; context < end; context++) {
        System.arraycopy(means, 0, out, (context - from) * means.length, means.length);
        if (fault == Fault.READS_THE_CONTEXT_NUMBER) {
          out[(context - from) * means.length] += context;
        }
      }
    }
  }
}
