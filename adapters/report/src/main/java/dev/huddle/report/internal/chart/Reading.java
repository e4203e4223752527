package dev.huddle.report.internal.chart;

import dev.huddle.estimator.Interval;
import java.util.Optional;

/** A value and the band around it. Whatever is unknown is NaN, and is not drawn. */
public record Reading(double value, double lower, double upper) {
  public static final Reading NONE = exact(Double.NaN);

  public static Reading exact(double value) {
    return new Reading(value, Double.NaN, Double.NaN);
  }

  public static Reading of(double value, Optional<Interval> band) {
    return band.map(known -> new Reading(value, known.lower(), known.upper())).orElse(exact(value));
  }
}
