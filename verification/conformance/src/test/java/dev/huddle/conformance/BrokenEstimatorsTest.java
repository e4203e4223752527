package dev.huddle.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.huddle.core.InvalidInputException;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Interval;
import dev.huddle.estimator.Law;
import dev.huddle.estimator.NoEstimate;
import dev.huddle.estimator.Outcome;
import dev.huddle.estimator.Parts;
import dev.huddle.log.Batch;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import dev.huddle.plugin.Parameter;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** IPS with one fault at a time. The suite must name the law that the fault breaks. */
class BrokenEstimatorsTest {
  enum Fault {
    NONE(""),
    REFUSES_EVERYTHING("an ordinary log gives an estimate"),
    DIVIDES_BY_ZERO_WEIGHTS("no NaN and no empty interval"),
    CLAIMS_CERTAINTY("no NaN and no empty interval"),
    READS_AN_UNDECLARED_INPUT("no NaN and no empty interval"),
    GIVES_ZERO_FOR_NO_ROWS("no data gives no estimate"),
    AVERAGES_THE_MEANS_OF_PARTS("merged parts equal one pass"),
    EMPTIES_WHAT_IT_MERGES("merged parts equal one pass"),
    FORGETS_EARLIER_BATCHES("merged parts equal one pass"),
    HOLDS_THE_PARTS("it survives serialization"),
    CLIPS_IN_PLACE("the log is left as it was"),
    RESCALES_REWARDS_IN_PLACE("the log is left as it was"),
    COUNTS_ITS_FITS("the same seed gives the same estimate"),
    READS_FEATURES_IN_SECRET("features do not matter"),
    CENTRES_ON_THE_FIRST_ROW("row order does not matter"),
    FAVOURS_ACTION_ZERO("action names do not matter"),
    IGNORES_ROW_WEIGHTS("a row of weight k equals k rows");

    final String law;

    Fault(String law) {
      this.law = law;
    }
  }

  @Test
  void aSoundEstimatorPasses() {
    assertThat(broken(Fault.NONE)).isEmpty();
  }

  @Example
  void theSuiteAlsoRunsInsideJqwik() {
    assertThat(broken(Fault.FAVOURS_ACTION_ZERO)).containsExactly(Fault.FAVOURS_ACTION_ZERO.law);
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void eachFaultBreaksItsLaw(Fault fault) {
    assertThat(broken(fault)).contains(fault.law);
  }

  @Test
  void aLawThatIsNotDeclaredIsNotApplied() {
    Set<Law> others = EnumSet.of(Law.ROW_ORDER, Law.ACTION_NAMES);
    assertThat(Conformance.of(new Faulty(Fault.IGNORES_ROW_WEIGHTS, others)).violations())
        .isEmpty();
  }

  @Test
  void aFaultBehindAnOptionIsFoundAndShrunk() {
    assertThatThrownBy(Conformance.of(new Optioned())::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("optioned(mode=hasty) breaks the law \"no data gives no estimate\"")
        .hasMessageContaining("no rows gave the estimate 0.0")
        .hasMessageContaining("rows=1, contexts=1, actions=2");
  }

  @Test
  void theSameSeedFindsTheSameCounterExample() {
    Conformance suite = Conformance.of(new Faulty(Fault.CENTRES_ON_THE_FIRST_ROW));
    assertThat(suite.violations()).isNotEmpty().hasToString(suite.violations().toString());
  }

  private static List<String> broken(Fault fault) {
    Conformance suite = Conformance.of(new Faulty(fault)).withTries(40);
    return suite.violations().stream().map(Violation::law).toList();
  }

  private record Faulty(Fault fault, Set<Law> laws) implements EstimatorPlugin {
    private static final AtomicInteger FITS = new AtomicInteger();

    Faulty(Fault fault) {
      this(fault, EnumSet.allOf(Law.class));
    }

    @Override
    public Declaration declaration() {
      return Declaration.of("faulty", "IPS with a fault.");
    }

    @Override
    public Set<Input> needs() {
      return Set.of(Input.PROPENSITY);
    }

    @Override
    public Set<Law> laws(Arguments arguments) {
      return laws;
    }

    @Override
    public boolean readsFeatures() {
      return false;
    }

    @Override
    public Estimator create(Arguments arguments) {
      return parts -> new Sums(fault, offset(parts), fault == Fault.HOLDS_THE_PARTS ? parts : null);
    }

    private double offset(Parts parts) {
      Batch sample = parts.sample();
      double[] features = sample.contexts().features().values();
      return switch (fault) {
        case REFUSES_EVERYTHING -> throw new InvalidInputException("no");
        case COUNTS_ITS_FITS -> FITS.incrementAndGet();
        case CENTRES_ON_THE_FIRST_ROW -> sample.reward(0);
        case READS_FEATURES_IN_SECRET -> features.length == 0 ? 0 : features[0];
        default -> 0;
      };
    }
  }

  private static final class Optioned implements EstimatorPlugin {
    enum Mode {
      CAREFUL,
      HASTY
    }

    private static final Parameter<Mode> MODE =
        Parameter.choice("mode", Mode.class, "how to work").orElse(Mode.CAREFUL);

    @Override
    public Declaration declaration() {
      return Declaration.of("optioned", "IPS with a faulty option.", MODE);
    }

    @Override
    public Set<Input> needs() {
      return Set.of(Input.PROPENSITY);
    }

    @Override
    public Estimator create(Arguments arguments) {
      Fault fault = arguments.get(MODE) == Mode.HASTY ? Fault.GIVES_ZERO_FOR_NO_ROWS : Fault.NONE;
      return new Faulty(fault).create(arguments);
    }
  }

  /** The sums are Σ k·w·r and Σ k. */
  private record Sums(Fault fault, double offset, Parts held) implements Accumulator<double[]> {
    @Override
    public double[] empty() {
      return new double[2];
    }

    @Override
    public void add(double[] sums, Batch batch) {
      if (fault == Fault.FORGETS_EARLIER_BATCHES) {
        sums[0] = 0;
      }
      for (int row = 0; row < batch.size(); row++) {
        double count = fault == Fault.IGNORES_ROW_WEIGHTS ? 1 : batch.weight(row);
        sums[0] += count * term(batch, row);
        sums[1] += count;
      }
    }

    private double term(Batch batch, int row) {
      double[] ratios = batch.ratios();
      return switch (fault) {
        case CLIPS_IN_PLACE -> (ratios[row] = Math.min(ratios[row], 2)) * batch.reward(row);
        case RESCALES_REWARDS_IN_PLACE -> batch.rewards()[row] *= ratios[row];
        case DIVIDES_BY_ZERO_WEIGHTS -> ratios[row] * batch.reward(row) / ratios[row];
        case READS_AN_UNDECLARED_INPUT -> batch.contexts().predicted(batch.context(row))[0];
        case FAVOURS_ACTION_ZERO -> batch.action(row) == 0 ? batch.reward(row) : 0;
        default -> ratios[row] * batch.reward(row);
      };
    }

    @Override
    public void merge(double[] sums, double[] other) {
      boolean averages = fault == Fault.AVERAGES_THE_MEANS_OF_PARTS && sums[1] * other[1] > 0;
      double mean = (sums[0] / sums[1] + other[0] / other[1]) / 2;
      sums[1] += other[1];
      sums[0] = averages ? mean * sums[1] : sums[0] + other[0];
      if (fault == Fault.EMPTIES_WHAT_IT_MERGES) {
        other[1] = 0;
      }
    }

    @Override
    public Outcome estimate(double[] sums) {
      if (sums[1] == 0) {
        return fault == Fault.GIVES_ZERO_FOR_NO_ROWS ? Estimate.of(0, 1) : NoEstimate.NO_ROWS;
      }
      Estimate estimate = Estimate.of(offset + sums[0] / sums[1], Double.NaN);
      return fault == Fault.CLAIMS_CERTAINTY
          ? estimate.withBounds(confidence -> Optional.of(new Interval(1, 1)))
          : estimate;
    }
  }
}
