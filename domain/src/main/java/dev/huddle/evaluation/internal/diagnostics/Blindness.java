package dev.huddle.evaluation.internal.diagnostics;

import dev.huddle.core.InvalidInputException;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.internal.RewardRange;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds estimators that would say much the same of any target. An estimator can see the target in
 * two ways, and is blind if it fails a probe of each:
 *
 * <ul>
 *   <li>through the rewards: when only the rows that the target favours are rewarded, its estimate
 *       must rise above the log's mean by a fair share of what SNIPS's does;
 *   <li>through a model: its estimate must change when the target's preferences are reversed. A
 *       target without preferences has no opposite, so the probe then takes the logged actions.
 * </ul>
 */
public final class Blindness {
  private static final double FAIR_SHARE = 0.2;

  /** Policies that differ by less than this in total variation leave nothing to be blind to. */
  private static final double LEAST_DIFFERENCE = 0.05;

  private final LogSchema schema;
  private final Batch rows;
  private final Batch noneRewarded;
  private final Batch allRewarded;
  private final Batch favouredRewarded;
  private final double span;
  private final double loggedShare;
  private final double targetShare;
  private @Nullable Batch opposite;

  public Blindness(LogSchema schema, Batch rows) {
    this.schema = schema;
    this.rows = rows;
    RewardRange range = new RewardRange();
    range.add(rows);
    double[] ratios = rows.ratios();
    span = range.max() - range.min();
    noneRewarded = rewarding(range, row -> false);
    allRewarded = rewarding(range, row -> true);
    favouredRewarded = rewarding(range, row -> ratios[row] > 1);
    loggedShare = favouredShare(false);
    targetShare = favouredShare(true);
  }

  public boolean afflicts(Accumulator<?> estimator) {
    try {
      return span > 0
          && targetShare - loggedShare > LEAST_DIFFERENCE
          && !seesRewards(estimator)
          && !seesReversal(estimator);
    } catch (InvalidInputException | ArithmeticException probeRefused) {
      return false;
    }
  }

  private boolean seesRewards(Accumulator<?> estimator) {
    double base = value(estimator, noneRewarded);
    double response = value(estimator, allRewarded) - base;
    if (!(response > 0.01 * span)) {
      return false;
    }
    double share = (value(estimator, favouredRewarded) - base) / response;
    return share - loggedShare > FAIR_SHARE * (targetShare - loggedShare);
  }

  private boolean seesReversal(Accumulator<?> estimator) {
    if (!schema.has(Input.TARGET_DISTRIBUTION)) {
      return false;
    }
    if (opposite == null) {
      opposite = withOppositeTarget();
    }
    return !(estimator.over(rows) instanceof Estimate own
        && estimator.over(opposite) instanceof Estimate other
        && Math.abs(own.value() - other.value())
            <= 3 * Math.hypot(own.standardError(), other.standardError()) + 1e-9 * span);
  }

  private Batch withOppositeTarget() {
    Map<Distribution, Distribution> reversals = new HashMap<>();
    Contexts own = rows.contexts();
    Contexts reversed =
        own.withTarget(x -> reversals.computeIfAbsent(own.target(x), Blindness::reversed));
    Contexts other =
        reversals.entrySet().stream().anyMatch(pair -> differ(pair.getKey(), pair.getValue()))
            ? reversed
            : likeTheLog();
    double[] logged = new double[rows.size()];
    Arrays.setAll(logged, row -> other.target(rows.context(row)).probability(rows.action(row)));
    return rows.withContexts(other).withTargetPropensities(logged);
  }

  private static boolean differ(Distribution first, Distribution second) {
    return IntStream.range(0, first.actions())
                .mapToDouble(a -> Math.abs(first.probability(a) - second.probability(a)))
                .sum()
            / 2
        > LEAST_DIFFERENCE;
  }

  /** The contexts, with each action's frequency in the log as the target. */
  private Contexts likeTheLog() {
    double[] frequencies = new double[schema.actions().size()];
    for (int row = 0; row < rows.size(); row++) {
      frequencies[rows.action(row)] += 1.0 / rows.size();
    }
    Distribution policy = Distribution.of(frequencies);
    return rows.contexts().withTarget(x -> policy);
  }

  /** The same probabilities, with the largest going to the action that had the smallest. */
  private static Distribution reversed(Distribution policy) {
    Integer[] rising = IntStream.range(0, policy.actions()).boxed().toArray(Integer[]::new);
    Arrays.sort(rising, Comparator.comparingDouble(policy::probability));
    double[] reversed = new double[rising.length];
    for (int rank = 0; rank < rising.length; rank++) {
      reversed[rising[rank]] = policy.probability(rising[rising.length - 1 - rank]);
    }
    return Distribution.of(reversed);
  }

  private Batch rewarding(RewardRange range, IntPredicate rewarded) {
    double[] rewards = new double[rows.size()];
    Arrays.setAll(rewards, row -> rewarded.test(row) ? range.max() : range.min());
    return rows.withRewards(rewards);
  }

  private double favouredShare(boolean underTarget) {
    double[] ratios = rows.ratios();
    double favoured = 0;
    double total = 0;
    for (int row = 0; row < ratios.length; row++) {
      double weight = rows.weight(row) * (underTarget ? ratios[row] : 1);
      favoured += ratios[row] > 1 ? weight : 0;
      total += weight;
    }
    return favoured / total;
  }

  private static double value(Accumulator<?> estimator, Batch batch) {
    return estimator.over(batch) instanceof Estimate estimate ? estimate.value() : Double.NaN;
  }
}
