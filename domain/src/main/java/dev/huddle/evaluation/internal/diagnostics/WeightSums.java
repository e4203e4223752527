package dev.huddle.evaluation.internal.diagnostics;

import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Moments;
import dev.huddle.estimator.internal.RewardRange;
import dev.huddle.estimator.internal.weighting.CressieReadBounds;
import dev.huddle.estimator.internal.weighting.Weighted;
import dev.huddle.evaluation.Quantity;
import dev.huddle.evaluation.WeightDiagnostics;
import dev.huddle.log.Batch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Mergeable sums about a log's importance weights and rewards. */
public final class WeightSums implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int LARGEST = 10;
  private static final int LOWEST_POWER = -10;
  private static final int BINS = 80;

  private final Moments moments = new Moments(2);
  private final RewardRange rewards = new RewardRange();
  private final double[] binRows = new double[BINS];
  private final double[] binWeights = new double[BINS];

  /** The largest values of row weight times w, in rising order. */
  private final double[] largest = new double[LARGEST];

  private double squares;
  private double rewardSizes;

  /** The root of the sum of squares, which unlike that sum is in range for any reward. */
  private double rewardNorm;

  public static WeightSums of(Batch batch) {
    WeightSums sums = new WeightSums();
    sums.rewards.add(batch);
    sums.moments.add(batch, Weighted.rewards(batch), batch.ratios());
    double scale = Math.max(Double.MIN_NORMAL, Math.max(sums.rewards.max(), -sums.rewards.min()));
    if (batch.isWeighted()) {
      sums.addWeighted(batch, 1 / scale);
    } else {
      sums.addUnweighted(batch.ratios(), batch.rewards(), 1 / scale);
    }
    sums.rewardSizes *= scale;
    sums.rewardNorm = Math.sqrt(sums.rewardNorm) * scale;
    return sums;
  }

  public void merge(WeightSums other) {
    moments.merge(other.moments);
    rewards.merge(other.rewards);
    for (int bin = 0; bin < BINS; bin++) {
      binRows[bin] += other.binRows[bin];
      binWeights[bin] += other.binWeights[bin];
    }
    for (double weight : other.largest) {
      offer(weight);
    }
    squares += other.squares;
    rewardSizes += other.rewardSizes;
    rewardNorm = Math.hypot(rewardNorm, other.rewardNorm);
  }

  public RewardRange rewards() {
    return rewards;
  }

  public double effectiveRows() {
    // Weights too large to square leave the largest one alone.
    return squares == Double.POSITIVE_INFINITY ? 1 : squares > 0 ? total() * total() / squares : 0;
  }

  /** The mean of w·r, which is what the supported part of the target earns. */
  public double supportedValue() {
    return moments.mean(0);
  }

  public Estimate meanWeight() {
    return Estimate.of(moments.mean(1), moments.standardError(0, 1));
  }

  /**
   * Describes the weights.
   *
   * @param unitEffect how many times units raise the standard error of the mean weight
   */
  public WeightDiagnostics diagnostics(double confidence, double unitEffect) {
    Estimate mean = Estimate.of(moments.mean(1), unitEffect * meanWeight().standardError());
    List<Double> top = new ArrayList<>();
    for (int i = LARGEST - 1; i >= 0 && largest[i] > 0; i--) {
      top.add(largest[i]);
    }
    return new WeightDiagnostics(
        effectiveRows(),
        rewardNorm == Double.POSITIVE_INFINITY
            ? 1
            : rewardNorm > 0 ? Math.pow(rewardSizes / rewardNorm, 2) : 0,
        new Quantity(moments.mean(1), mean.interval(confidence)),
        List.copyOf(top),
        share(Arrays.stream(largest).sum()),
        histogram(),
        CressieReadBounds.of(moments, rewards).at(confidence));
  }

  /** Leaves the sizes of the rewards times {@code inverse}, and their norm squared. */
  private void addWeighted(Batch batch, double inverse) {
    double[] ratios = batch.ratios();
    for (int row = 0; row < ratios.length; row++) {
      // Each of a row's draws holds an equal share of its weight.
      double share = 1 / batch.draws(row);
      double weight = batch.weight(row) * ratios[row];
      double term = weight * (batch.reward(row) * inverse);
      binRows[bin(ratios[row])] += batch.weight(row);
      binWeights[bin(ratios[row])] += weight;
      squares += weight * weight * share;
      rewardSizes += Math.abs(term);
      rewardNorm += term * term * share;
      offer(weight * share);
    }
  }

  /** The same for rows of weight 1, with the sums kept in registers. */
  private void addUnweighted(double[] ratios, double[] rewards, double inverse) {
    int[] rows = new int[BINS];
    double ratioSquares = 0;
    double sizes = 0;
    double termSquares = 0;
    for (int row = 0; row < ratios.length; row++) {
      double ratio = ratios[row];
      double term = ratio * (rewards[row] * inverse);
      int bin = bin(ratio);
      rows[bin]++;
      binWeights[bin] += ratio;
      ratioSquares += ratio * ratio;
      sizes += Math.abs(term);
      termSquares += term * term;
    }
    Arrays.setAll(binRows, bin -> rows[bin]);
    squares = ratioSquares;
    rewardSizes = sizes;
    rewardNorm = termSquares;
    for (int row = 0; (row = nextAbove(ratios, row, largest[0])) < ratios.length; row++) {
      offer(ratios[row]);
    }
  }

  private static int nextAbove(double[] values, int from, double bound) {
    int index = from;
    while (index < values.length && !(values[index] > bound)) {
      index++;
    }
    return index;
  }

  private static int bin(double ratio) {
    return Math.max(0, Math.min(BINS - 1, Math.getExponent(ratio) - LOWEST_POWER + 1));
  }

  private void offer(double weight) {
    if (weight > largest[0]) {
      largest[0] = weight;
      Arrays.sort(largest);
    }
  }

  private List<WeightDiagnostics.Bin> histogram() {
    List<WeightDiagnostics.Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      if (binRows[bin] > 0) {
        double upper = Math.scalb(1.0, LOWEST_POWER + bin);
        double rowShare = binRows[bin] / moments.weight();
        bins.add(
            new WeightDiagnostics.Bin(
                bin == 0 ? 0 : upper / 2, upper, rowShare, share(binWeights[bin])));
      }
    }
    return List.copyOf(bins);
  }

  private double total() {
    return moments.mean(1) * moments.weight();
  }

  private double share(double weight) {
    return weight > 0 ? Math.min(1, weight / total()) : 0;
  }
}
