package dev.huddle.estimator.internal.chips;

import java.io.Serializable;

/**
 * The sums over the rows of one cell. Each row has an outcome y (its reward, or its residual under
 * a model), a logged importance weight w and a model value d. Sums with the squared row weight give
 * the variance of anything linear in those three.
 */
public final class Cell implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A row's influence on an estimate: constant + perOutcome·y + perRatio·w + d. */
  record Influence(double constant, double perOutcome, double perRatio) {}

  private double weight;
  private double outcome;
  private double ratio;
  private double direct;
  private double weightedOutcome;

  // The upper triangle of Σk²vvᵀ, for row weight k and v = (1, y, w, d).
  private double kk;
  private double ky;
  private double kw;
  private double kd;
  private double yy;
  private double yw;
  private double yd;
  private double ww;
  private double wd;
  private double dd;

  void add(double k, double y, double w, double d) {
    double scaledY = k * y;
    double scaledW = k * w;
    double scaledD = k * d;
    weight += k;
    outcome += scaledY;
    ratio += scaledW;
    direct += scaledD;
    weightedOutcome += scaledY * w;
    kk += k * k;
    ky += k * scaledY;
    kw += k * scaledW;
    kd += k * scaledD;
    yy += scaledY * scaledY;
    yw += scaledY * scaledW;
    yd += scaledY * scaledD;
    ww += scaledW * scaledW;
    wd += scaledW * scaledD;
    dd += scaledD * scaledD;
  }

  void merge(Cell other) {
    weight += other.weight;
    outcome += other.outcome;
    ratio += other.ratio;
    direct += other.direct;
    weightedOutcome += other.weightedOutcome;
    kk += other.kk;
    ky += other.ky;
    kw += other.kw;
    kd += other.kd;
    yy += other.yy;
    yw += other.yw;
    yd += other.yd;
    ww += other.ww;
    wd += other.wd;
    dd += other.dd;
  }

  /** Σk. */
  public double weight() {
    return weight;
  }

  /** Σky. */
  public double outcome() {
    return outcome;
  }

  /** Σkw. */
  public double ratio() {
    return ratio;
  }

  /** Σkwy. */
  public double weightedOutcome() {
    return weightedOutcome;
  }

  /** Σkd. */
  double direct() {
    return direct;
  }

  /** How many rows of equal weight would be worth as much. */
  public double effectiveRows() {
    return weight * weight / kk;
  }

  /** Σkφ for the influence φ. */
  double total(Influence phi) {
    return phi.constant() * weight + phi.perOutcome() * outcome + phi.perRatio() * ratio + direct;
  }

  /** Σk²(φ − centre)². */
  double squares(Influence phi, double centre) {
    double c = phi.constant() - centre;
    double y = phi.perOutcome();
    double w = phi.perRatio();
    return c * (c * kk + 2 * (y * ky + w * kw + kd))
        + y * (y * yy + 2 * (w * yw + yd))
        + w * (w * ww + 2 * wd)
        + dd;
  }
}
