package dev.huddle.report.internal.chart;

/** How one series looks. Marker and dash tell apart what colour alone would not. */
public record Style(String colour, Marker marker, Dash dash) {
  /** The shape at each point. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND
  }

  /** The pattern of the line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED
  }
}
