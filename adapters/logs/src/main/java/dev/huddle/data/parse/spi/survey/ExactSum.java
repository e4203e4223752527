package dev.huddle.data.parse.spi.survey;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * A sum with about 32 digits. Rounded to a double, it does not depend on the order of its terms, so
 * neither on where a format cuts its batches.
 */
public final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1L;

  private double high;
  private double low;

  public void add(double term) {
    low += lost(high, term);
    high += term;
  }

  public void add(ExactSum other) {
    add(other.high);
    low += other.low;
  }

  public void addProduct(double first, double second) {
    double product = first * second;
    add(product);
    low += Math.fma(first, second, -product);
  }

  /** Adds some numbers to one sum and their squares to another, in one loop over local values. */
  static void addAll(double[] terms, ExactSum plain, ExactSum squared) {
    double high = plain.high;
    double low = plain.low;
    double highSquares = squared.high;
    double lowSquares = squared.low;
    for (double term : terms) {
      double square = term * term;
      low += lost(high, term);
      high += term;
      lowSquares += lost(highSquares, square) + Math.fma(term, term, -square);
      highSquares += square;
    }
    plain.high = high;
    plain.low = low;
    squared.high = highSquares;
    squared.low = lowSquares;
  }

  /** Knuth's two-sum: what rounding takes from the sum of two numbers. */
  private static double lost(double first, double second) {
    double sum = first + second;
    double share = sum - first;
    return (first - (sum - share)) + (second - share);
  }

  public double value() {
    return high + low;
  }

  /** Needs a finite sum. */
  BigDecimal exact() {
    return new BigDecimal(high).add(new BigDecimal(low));
  }
}
