package dev.huddle.report.internal.chart;

/**
 * A scale of colours for values.
 *
 * @param neutral the value at which the colours turn from blue to orange, or NaN for a scale that
 *     only runs from low to high
 */
public record Shading(Axis axis, double neutral) {
  public static Shading sequential(Axis axis) {
    return new Shading(axis, Double.NaN);
  }
}
