package dev.huddle.benchmarks;

import java.util.Locale;

/**
 * The seconds that the same work took Huddle and a baseline.
 *
 * @param remark shows that the two did it equally well
 */
record Ratio(String work, double huddle, double baseline, String remark) {
  static final String HEADER =
      String.format(Locale.ROOT, "%-44s %9s %9s %7s", "work", "huddle s", "other s", "ratio");

  String line() {
    return String.format(
        Locale.ROOT,
        "%-44s %9.2f %9.2f %6.1fx  %s",
        work,
        huddle,
        baseline,
        baseline / huddle,
        remark);
  }
}
