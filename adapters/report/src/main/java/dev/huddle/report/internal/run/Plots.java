package dev.huddle.report.internal.run;

import dev.huddle.dsl.Plot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What several kinds of chart read from a plot. */
final class Plots {
  private Plots() {}

  /** The sweep points of all its panels. */
  static Stream<Integer> points(Plot plot) {
    return plot.panels().stream().flatMap(slice -> slice.points().stream());
  }

  /** Its estimators without the baseline, unless that would leave none. */
  static List<String> rivals(Plot plot, Optional<String> baseline) {
    List<String> rivals =
        plot.estimators().stream().filter(label -> !baseline.equals(Optional.of(label))).toList();
    return rivals.isEmpty() ? plot.estimators() : rivals;
  }
}
