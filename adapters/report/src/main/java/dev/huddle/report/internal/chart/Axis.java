package dev.huddle.report.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis. Its extent follows from whatever is drawn on it.
 *
 * @param categories the labels of positions 0, 1, 2 and so on, on a scale of categories
 */
public record Axis(String title, Scale scale, List<String> categories) {
  /** How values are placed and written. */
  public enum Scale {
    LINEAR,
    /** Linear, for shares from 0 to 1. */
    PERCENT,
    LOG,
    CATEGORY
  }

  /** Below this ratio of largest to smallest value, a log axis shows nothing more. */
  private static final double WIDE_RATIO = 12;

  public static Axis linear(String title) {
    return new Axis(title, Scale.LINEAR, List.of());
  }

  public static Axis percent(String title) {
    return new Axis(title, Scale.PERCENT, List.of());
  }

  public static Axis log(String title) {
    return new Axis(title, Scale.LOG, List.of());
  }

  public static Axis categories(String title, List<String> labels) {
    return new Axis(title, Scale.CATEGORY, labels);
  }

  /** For measurements: logarithmic where all are positive and they span a wide range. */
  public static Axis forValues(String title, DoubleStream values) {
    return isWide(values.filter(Double::isFinite).summaryStatistics()) ? log(title) : linear(title);
  }

  /** For settings that someone chose: logarithmic where that spreads them more evenly. */
  public static Axis forSettings(String title, DoubleStream settings) {
    double[] distinct = settings.distinct().toArray();
    boolean geometric =
        isWide(DoubleStream.of(distinct).summaryStatistics())
            && lopsidedness(DoubleStream.of(distinct).map(Math::log))
                < lopsidedness(DoubleStream.of(distinct));
    return geometric ? log(title) : linear(title);
  }

  private static boolean isWide(DoubleSummaryStatistics values) {
    return values.getMin() > 0 && values.getMax() >= WIDE_RATIO * values.getMin();
  }

  /** How far the mean lies from the middle of the range, as a share of the range. */
  private static double lopsidedness(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return Math.abs((all.getAverage() - all.getMin()) / (all.getMax() - all.getMin()) - 0.5);
  }
}
