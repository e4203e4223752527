package dev.huddle.estimator;

import dev.huddle.log.Batch;
import java.io.Serializable;

/**
 * The accumulator of any estimator that is a function of the means of a few per-row terms, which
 * most are.
 *
 * @param count how many terms there are
 */
public record RowMeans(int count, Terms terms, Formula formula) implements Accumulator<Moments> {
  /** One value for each row of a batch. */
  @FunctionalInterface
  public interface Term extends Serializable {
    double[] of(Batch batch);
  }

  /** One column per term, with one value for each row of a batch. */
  @FunctionalInterface
  public interface Terms extends Serializable {
    double[][] of(Batch batch);
  }

  /** Reads the estimate from the moments of at least one row. */
  @FunctionalInterface
  public interface Formula extends Serializable {
    Outcome apply(Moments moments);
  }

  /** The mean of one term, with its normal interval. */
  public static RowMeans of(Term term) {
    return new RowMeans(
        1,
        batch -> new double[][] {term.of(batch)},
        moments -> Estimate.of(moments.mean(0), moments.standardError(1)));
  }

  /** The same, with its interval marked as one that covers sampling noise only. */
  public RowMeans biased() {
    return new RowMeans(count, terms, moments -> formula.apply(moments).map(Estimate::biased));
  }

  @Override
  public Moments empty() {
    return new Moments(count);
  }

  @Override
  public void add(Moments sums, Batch batch) {
    sums.add(batch, terms.of(batch));
  }

  @Override
  public void merge(Moments sums, Moments other) {
    sums.merge(other);
  }

  @Override
  public Outcome estimate(Moments sums) {
    return sums.rows() == 0 ? NoEstimate.NO_ROWS : formula.apply(sums);
  }
}
