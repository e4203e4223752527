package dev.huddle.report.internal.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points in a plane.
 *
 * @param diagonal whether to draw the line where x equals y
 * @param shading colours each dot by its shade; without one, dots take their group's colour
 */
public record Scatter(
    Axis x, Axis y, boolean diagonal, @Nullable Shading shading, List<Panel<Group>> panels)
    implements Chart {
  /** Dots that share a name and a marker. */
  public record Group(String name, Style style, List<Dot> dots) {}

  /** One point. Its shade counts only in a chart with shading. */
  public record Dot(double x, double y, double shade) {}
}
