package dev.huddle.benchmarks;

import java.util.Locale;

/**
 * The seconds that some work took, beside those of what it is compared with.
 *
 * @param goal what the ratio of the second to the first should be
 * @param remark shows that the two did it equally well
 */
record Ratio(String work, double seconds, double against, String goal, String remark) {
  static final String HEADER =
      "%-58s %8s %8s %7s  %s".formatted("work", "seconds", "against", "ratio", "goal");

  /** A comparison that is there to explain the others. */
  Ratio(String work, double seconds, double against) {
    this(work, seconds, against, "", "");
  }

  String line() {
    return String.format(
            Locale.ROOT,
            "%-58s %8.2f %8.2f %7.2f  %-12s  %s",
            work,
            seconds,
            against,
            against / seconds,
            goal,
            remark)
        .stripTrailing();
  }
}
