package dev.huddle.data.parse.spi.survey;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;

/** The range, weighted mean and weighted variance of some numbers. */
public final class NumberTally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeps the weighted squares finite. */
  private static final double LARGEST_WEIGHT = 1e50;

  private final ExactSum weights = new ExactSum();
  private final ExactSum sum = new ExactSum();
  private final ExactSum squares = new ExactSum();
  private long count;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  void add(double value, double rowWeight) {
    double weight = Math.min(rowWeight, LARGEST_WEIGHT);
    double weighted = weight * value;
    count++;
    min = Math.min(min, value);
    max = Math.max(max, value);
    weights.add(weight);
    sum.addProduct(weight, value);
    squares.addProduct(weighted, value);
    squares.add(Math.fma(weight, value, -weighted) * value);
  }

  /** Adds numbers of weight 1. */
  void addAll(double[] values) {
    double least = min;
    double most = max;
    for (double value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    min = least;
    max = most;
    count += values.length;
    weights.add(values.length);
    ExactSum.addAll(values, sum, squares);
  }

  void merge(NumberTally other) {
    count += other.count;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    weights.add(other.weights);
    sum.add(other.sum);
    squares.add(other.squares);
  }

  public long count() {
    return count;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** Needs a number. */
  public double mean() {
    return average(sum).doubleValue();
  }

  /** Needs a number. */
  public double variance() {
    return Math.max(0, average(squares).subtract(average(sum).pow(2)).doubleValue());
  }

  private BigDecimal average(ExactSum total) {
    return total.exact().divide(weights.exact(), MathContext.DECIMAL128);
  }
}
