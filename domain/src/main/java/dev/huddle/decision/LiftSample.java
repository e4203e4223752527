package dev.huddle.decision;

import dev.huddle.core.Seed;
import dev.huddle.evaluation.PairedEvaluation;
import dev.huddle.evaluation.internal.Assessment;
import dev.huddle.evaluation.internal.PreparedLog;
import dev.huddle.kinds.spi.LogKind;
import dev.huddle.log.Batch;
import dev.huddle.log.LogSchema;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A bounded sample of a log, with what each row says about a lift. With d the candidate's
 * importance weight less the baseline's, d · (reward − c) has the lift as its mean for any constant
 * c, in any part of the log that the context defines.
 *
 * @param candidate each row's importance weight under the candidate
 * @param baseline the same under the baseline: 1 for the logging policy
 * @param rewards centred, and divided by {@code scale} so that their squares stay in range
 */
record LiftSample(
    LogSchema schema,
    Batch batch,
    double[] candidate,
    double[] baseline,
    double[] rewards,
    double scale) {

  /** Empty if the rewards do not vary, or a row is not one choice among a few actions. */
  static Optional<LiftSample> of(
      PairedEvaluation candidate, Optional<PairedEvaluation> baseline, Seed seed) {
    if (!LogKind.of(candidate.log().schema()).hasActions()) {
      return Optional.empty();
    }
    Batch batch = sample(candidate, seed);
    double[] ones = new double[batch.size()];
    Arrays.fill(ones, 1);
    double[] ofBaseline = ones;
    if (baseline.isPresent()) {
      Batch other = sample(baseline.get(), seed);
      // The audit may leave other columns out for the baseline, and the sample's size follows them.
      if (other.size() != batch.size()) {
        batch = other.size() < batch.size() ? common(batch, other) : batch;
        other = common(other, batch);
      }
      ofBaseline = other.ratios();
    }
    double centre = candidate.logged().value();
    double[] centred = Arrays.stream(batch.rewards()).map(each -> each - centre).toArray();
    double scale = Arrays.stream(centred).map(Math::abs).max().orElse(0);
    if (!(scale > 0) || ofBaseline.length != batch.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new LiftSample(
            candidate.log().schema(),
            batch,
            batch.ratios(),
            ofBaseline,
            Arrays.stream(centred).map(each -> each / scale).toArray(),
            scale));
  }

  private static Batch sample(PairedEvaluation evaluation, Seed seed) {
    Optional<Batch> kept = evaluation instanceof Assessment own ? own.sample() : Optional.empty();
    return kept.orElseGet(() -> PreparedLog.sampleOf(evaluation.log(), seed));
  }

  int[] allRows() {
    return IntStream.range(0, batch.size()).toArray();
  }

  double difference(int row) {
    return candidate[row] - baseline[row];
  }

  /** The constant c that gives d · (reward − c) its least variance over these rows. */
  double centre(int[] rows) {
    double sum = 0;
    double total = 0;
    for (int row : rows) {
      double weight = batch.weight(row) * difference(row);
      sum += weight * weight * rewards[row];
      total += weight * weight;
    }
    return total > 0 ? sum / total : 0;
  }

  /** The rows of the larger sample that are also in the smaller, which one seed makes a subset. */
  private static Batch common(Batch larger, Batch smaller) {
    long[] ids = IntStream.range(0, smaller.size()).mapToLong(smaller::id).sorted().toArray();
    return larger.select(
        IntStream.range(0, larger.size())
            .filter(row -> Arrays.binarySearch(ids, larger.id(row)) >= 0)
            .toArray());
  }
}
