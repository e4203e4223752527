package dev.huddle.report.internal.chart;

import java.util.List;

/** One of a chart's small multiples. The only panel of a chart has an empty title. */
public record Panel<T>(String title, List<T> items) {
  /** The panels of a chart that has only one. */
  public static <T> List<Panel<T>> only(List<T> items) {
    return List.of(new Panel<>("", items));
  }
}
