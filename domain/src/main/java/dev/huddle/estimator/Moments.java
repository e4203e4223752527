package dev.huddle.estimator;

import dev.huddle.log.Batch;
import java.io.Serializable;

/**
 * Mergeable weighted means of a few per-row terms, and the standard error of any smooth function of
 * them by the delta method.
 *
 * <p>With row weights k, the variance of a mean is Σk²(x − x̄)² / (Σk)² · n/(n − 1), so a row that
 * was up-weighted stays one draw. Products are centred and merged by the rule of Chan, Golub and
 * LeVeque (1979), so a large offset in the terms costs no precision.
 */
public final class Moments implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] sums;
  private final double[] centres;
  private final double[][] products;
  private long rows;
  private double weight;
  private double squaredWeight;

  /** The moments of no rows. */
  public Moments(int terms) {
    sums = new double[terms];
    centres = new double[terms];
    products = new double[terms][terms];
  }

  /** Adds a batch's rows, given one column of values per term. */
  public void add(Batch batch, double[]... terms) {
    if (terms.length != sums.length) {
      throw new IllegalArgumentException(terms.length + " columns for " + sums.length + " terms");
    }
    if (batch.size() > 0) {
      merge(batch.isWeighted() ? weighted(batch, terms) : unweighted(batch.size(), terms));
    }
  }

  /**
   * The moments of each group of some unweighted rows, without copying the rows apart.
   *
   * @param groups each row's, from 0 to {@code count} − 1
   */
  public static Moments[] byGroup(int[] groups, int count, double[]... terms) {
    Moments[] parts = new Moments[count];
    int[] sizes = new int[count];
    for (int group : groups) {
      sizes[group]++;
    }
    for (int group = 0; group < count; group++) {
      parts[group] = new Moments(terms.length);
      parts[group].rows = sizes[group];
      parts[group].weight = sizes[group];
      parts[group].squaredWeight = sizes[group];
    }
    double[][] means = new double[terms.length][];
    for (int i = 0; i < terms.length; i++) {
      double[] sums = sums(groups, count, terms[i]);
      means[i] = new double[count];
      for (int group = 0; group < count; group++) {
        means[i][group] = sums[group] / Math.max(1, sizes[group]);
        parts[group].sums[i] = sums[group];
        parts[group].centres[i] = means[i][group];
      }
      for (int j = 0; j <= i; j++) {
        double[] products = products(groups, terms[i], means[i], terms[j], means[j]);
        for (int group = 0; group < count; group++) {
          parts[group].products[i][j] = products[group];
          parts[group].products[j][i] = products[group];
        }
      }
    }
    return parts;
  }

  public void merge(Moments other) {
    if (other.rows == 0) {
      return;
    }
    double share = other.squaredWeight / (squaredWeight + other.squaredWeight);
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < sums.length; j++) {
        double shifts = (other.centres[i] - centres[i]) * (other.centres[j] - centres[j]);
        products[i][j] += other.products[i][j] + squaredWeight * share * shifts;
      }
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i];
      centres[i] += share * (other.centres[i] - centres[i]);
    }
    rows += other.rows;
    weight += other.weight;
    squaredWeight += other.squaredWeight;
  }

  public long rows() {
    return rows;
  }

  /** The rows' total weight. */
  public double weight() {
    return weight;
  }

  /** (Σk)²/Σk²: how many rows of equal weight would be worth as much. */
  public double effectiveRows() {
    return weight * weight / squaredWeight;
  }

  public double mean(int term) {
    return sums[term] / weight;
  }

  /** The estimated covariance of two terms' means; NaN with fewer than two rows. */
  public double covariance(int first, int second) {
    if (rows < 2) {
      return Double.NaN;
    }
    double shifts = (centres[first] - mean(first)) * (centres[second] - mean(second));
    return (products[first][second] + squaredWeight * shifts) / weight / weight * rows / (rows - 1);
  }

  /** The standard error of a function of the means, given its gradient in them. */
  public double standardError(double... gradient) {
    double variance = 0;
    double scale = 0;
    for (int i = 0; i < gradient.length; i++) {
      scale += gradient[i] * gradient[i] * covariance(i, i);
      for (int j = 0; j < gradient.length; j++) {
        variance += gradient[i] * gradient[j] * covariance(i, j);
      }
    }
    // Terms that cancel exactly leave rounding error of either sign.
    return variance < 1e-14 * scale ? 0 : Math.sqrt(variance);
  }

  private static Moments unweighted(int size, double[][] terms) {
    Moments part = new Moments(terms.length);
    part.rows = size;
    part.weight = size;
    part.squaredWeight = size;
    for (int i = 0; i < terms.length; i++) {
      part.sums[i] = sum(terms[i], size);
      part.centres[i] = part.sums[i] / size;
      part.products[i][i] = product(size, terms[i], part.centres[i], terms[i], part.centres[i]);
      for (int j = 0; j < i; j++) {
        if (part.products[i][i] != 0 && part.products[j][j] != 0) { // else one is constant
          double product = product(size, terms[i], part.centres[i], terms[j], part.centres[j]);
          part.products[i][j] = product;
          part.products[j][i] = product;
        }
      }
    }
    return part;
  }

  /** Two running sums, as each addition would otherwise wait for the last. */
  private static double sum(double[] x, int size) {
    double even = size % 2 == 0 ? 0 : x[size - 1];
    double odd = 0;
    for (int row = 1; row < size; row += 2) {
      even += x[row - 1];
      odd += x[row];
    }
    return even + odd;
  }

  private static double product(int size, double[] x, double xMean, double[] y, double yMean) {
    double even = size % 2 == 0 ? 0 : (x[size - 1] - xMean) * (y[size - 1] - yMean);
    double odd = 0;
    for (int row = 1; row < size; row += 2) {
      even += (x[row - 1] - xMean) * (y[row - 1] - yMean);
      odd += (x[row] - xMean) * (y[row] - yMean);
    }
    return even + odd;
  }

  private static double[] sums(int[] groups, int count, double[] x) {
    double[] sums = new double[count];
    for (int row = 0; row < groups.length; row++) {
      sums[groups[row]] += x[row];
    }
    return sums;
  }

  private static double[] products(
      int[] groups, double[] x, double[] xMeans, double[] y, double[] yMeans) {
    double[] sums = new double[xMeans.length];
    for (int row = 0; row < groups.length; row++) {
      int group = groups[row];
      sums[group] += (x[row] - xMeans[group]) * (y[row] - yMeans[group]);
    }
    return sums;
  }

  private static Moments weighted(Batch batch, double[][] terms) {
    Moments part = new Moments(terms.length);
    int size = batch.size();
    for (int row = 0; row < size; row++) {
      part.rows += (long) batch.draws(row);
      part.weight += batch.weight(row);
      part.squaredWeight += squaredWeight(batch, row);
    }
    for (int i = 0; i < terms.length; i++) {
      part.locate(i, batch, terms[i]);
      for (int j = 0; j <= i; j++) {
        double product = product(batch, terms[i], part.centres[i], terms[j], part.centres[j]);
        part.products[i][j] = product;
        part.products[j][i] = product;
      }
    }
    return part;
  }

  private void locate(int term, Batch batch, double[] values) {
    double sum = 0;
    double squaredSum = 0;
    for (int row = 0; row < batch.size(); row++) {
      sum += batch.weight(row) * values[row];
      squaredSum += squaredWeight(batch, row) * values[row];
    }
    sums[term] = sum;
    centres[term] = squaredSum / squaredWeight;
  }

  private static double product(Batch batch, double[] x, double xMean, double[] y, double yMean) {
    double sum = 0;
    for (int row = 0; row < batch.size(); row++) {
      sum += squaredWeight(batch, row) * (x[row] - xMean) * (y[row] - yMean);
    }
    return sum;
  }

  /** Σk² over the draws that a row stands for, each of which has an equal share of its weight. */
  private static double squaredWeight(Batch batch, int row) {
    return batch.weight(row) * batch.weight(row) / batch.draws(row);
  }
}
