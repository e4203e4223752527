package dev.huddle.evaluation.internal.audit;

import static dev.huddle.core.spi.Numbers.percent;
import static dev.huddle.core.spi.Numbers.significant;

import dev.huddle.core.spi.Parallel;
import dev.huddle.core.spi.Quantiles;
import dev.huddle.log.Finding;
import dev.huddle.log.Finding.Severity;
import dev.huddle.log.Provenance.ContextColumn;
import dev.huddle.log.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds context that was not known before the action. A column that was has the same distribution
 * with and without importance weights: E[(w − 1) f(x)] = 0. It is tested on its ranks and, through
 * {@link Balance}, on its ranges.
 */
final class ContextTest {
  /** The chance that each family of tests blames any column of a sound log. */
  private static final double FALSE_ALARMS = 0.003;

  /** A column that explains this share of the reward's variance can bias a model. */
  private static final double PREDICTIVE = 0.05;

  /** The share of a column's variance that makes it a function of what explains it. */
  private static final double DETERMINED = 0.9;

  private static final int RANGES = 20;
  private static final double NOTICEABLY = 3;

  private final SampleRows rows;
  private final @Nullable Balance balance;
  private final double[] centredRatios;

  /** Why a column is suspect, the plainest reason first. */
  private enum Cause {
    ACTION("is fixed by the action, as a property of the item shown would be"),
    REWARD("follows the reward, and the action changes it, as it would a later outcome"),
    /** And among the rows of one action, the reward depends on it. */
    UNEXPLAINED("differs between the actions more than the propensities allow"),
    UNEXPLAINED_BUT_IDLE("differs between the actions more than the propensities allow"),
    SETTLES("settles the reward in many rows, as another outcome would");

    private final String symptom;

    Cause(String symptom) {
      this.symptom = symptom;
    }
  }

  /** What one feature's tests gave. */
  private record Scores(
      int feature, double rankZ, boolean predictive, boolean settles, Balance.Extremes extremes) {}

  /**
   * Prepares the tests.
   *
   * @param propensitiesFit whether the propensities passed their own test
   */
  ContextTest(SampleRows rows, boolean propensitiesFit) {
    this.rows = rows;
    boolean testable = propensitiesFit && rows.hasRecordedPropensities() && !columns().isEmpty();
    balance = testable && rows.size() > 0 ? new Balance(rows) : null;
    centredRatios = rows.centred(rows.ratios());
  }

  List<Finding> findings() {
    List<ContextColumn> columns = columns();
    int[] widths =
        columns.stream()
            .flatMapToInt(column -> IntStream.range(0, column.width()).map(i -> column.width()))
            .toArray();
    List<Scores> scores =
        Parallel.range(widths.length, (long) widths.length * rows.size())
            .mapToObj(feature -> score(feature, widths[feature]))
            .toList();
    Limits limits = Limits.of(scores, balance == null ? 1 : balance.policies());
    List<Finding> findings = new ArrayList<>();
    List<String> unexplained = new ArrayList<>();
    for (ContextColumn column : columns) {
      List<Scores> own = scores.subList(column.first(), column.first() + column.width());
      Optional<Cause> cause =
          own.stream()
              .filter(limits::changed)
              .max(Comparator.comparingDouble(each -> each.extremes().excess().z()))
              .map(this::cause)
              .or(() -> own.stream().filter(Scores::settles).findAny().map(each -> Cause.SETTLES));
      cause.ifPresent(
          each -> findings.add(column.named() ? kept(column, each) : leftOut(column, each)));
      if (cause.equals(Optional.of(Cause.UNEXPLAINED)) && !column.named()) {
        unexplained.add(column.name());
      }
    }
    if (!unexplained.isEmpty()) {
      findings.add(unexplained(unexplained));
    }
    if (scores.stream().noneMatch(limits::changed)) {
      unsupported(columns, scores, limits).ifPresent(findings::add);
    }
    return findings;
  }

  /** Where the log does not say, each feature is a column that the user named. */
  private List<ContextColumn> columns() {
    List<String> features = rows.schema().features();
    List<ContextColumn> known = rows.schema().provenance().context();
    return known.stream().mapToInt(ContextColumn::width).sum() == features.size()
        ? known
        : IntStream.range(0, features.size())
            .mapToObj(index -> new ContextColumn(features.get(index), index, 1, true))
            .toList();
  }

  private Scores score(int feature, int width) {
    double[] values = rows.feature(feature);
    Bins bins = Bins.of(values);
    boolean settles = SettledRewards.by(rows, values, bins, width);
    if (balance == null) {
      Balance.Range none = Balance.Range.NONE;
      return new Scores(feature, 0, false, settles, new Balance.Extremes(none, none, none));
    }
    double[] totals = bins.totals(rows.weights());
    double[] rewards = bins.sums(rows.weights(), rows.rewards());
    double explained = 0;
    for (int bin = 0; bin < totals.length; bin++) {
      explained += rewards[bin] * rewards[bin] / totals[bin];
    }
    return new Scores(
        feature,
        Math.abs(rows.association(bins.ranks(rows.weights()), centredRatios)),
        explained > PREDICTIVE * rows.meanSquare(rows.rewards()),
        settles,
        balance.of(bins));
  }

  /**
   * The z scores past which a feature is blamed, by Bonferroni's rule. The few features that
   * predict the reward form a family of their own, since only they can do much harm.
   */
  private record Limits(double rank, double predictiveRank, double range, double targetRange) {
    static Limits of(List<Scores> scores, int policies) {
      double features = scores.size();
      double predictive = (double) scores.stream().filter(Scores::predictive).count();
      return new Limits(
          past(2 * features),
          past(2 * predictive),
          past(features * RANGES * policies),
          past(features * RANGES));
    }

    private static double past(double tests) {
      return Quantiles.normal(1 - FALSE_ALARMS / Math.max(1, tests));
    }

    /** Ranks also shift where support is missing, but then no range has too much weight. */
    boolean changed(Scores scores) {
      boolean ranksShift = scores.rankZ() > (scores.predictive() ? predictiveRank : rank);
      double excess = scores.extremes().targetExcess().z();
      boolean lopsided = scores.extremes().shortfall().z() > targetRange && excess < NOTICEABLY;
      return scores.extremes().excess().z() > range || (ranksShift && excess > 1 && !lopsided);
    }
  }

  private Cause cause(Scores scores) {
    double[] ranks = Bins.of(rows.feature(scores.feature())).ranks(rows.weights());
    double spread = rows.meanSquare(ranks);
    int[] actions = IntStream.range(0, rows.size()).map(rows.batch()::action).toArray();
    double[] givenAction = rows.within(ranks, actions);
    if (rows.meanSquare(givenAction) < (1 - DETERMINED) * spread) {
      return Cause.ACTION;
    }
    int action = scores.extremes().excess().action();
    double[] ratios = action < 0 ? rows.ratios() : rows.ratios(action);
    int[] rewards = Bins.of(rows.rewards()).of();
    double[] givenReward = rows.within(ranks, rewards);
    double left = rows.meanSquare(givenReward) / spread;
    double before = Math.abs(rows.association(ranks, rows.centred(ratios)));
    double after = Math.abs(rows.association(givenReward, rows.within(ratios, rewards)));
    if (scores.settles()
        || left < 1 - DETERMINED
        || (left < 1 - PREDICTIVE && after < NOTICEABLY && after < before)) {
      return Cause.REWARD;
    }
    double[] residuals = rows.within(rows.rewards(), actions);
    double[] targets = rows.ratios();
    double[] weighted = rows.column(row -> targets[row] * residuals[row]);
    return Math.abs(rows.association(givenAction, residuals)) > NOTICEABLY
            || Math.abs(rows.association(givenAction, weighted)) > NOTICEABLY
        ? Cause.UNEXPLAINED
        : Cause.UNEXPLAINED_BUT_IDLE;
  }

  private Finding leftOut(ContextColumn column, Cause cause) {
    return new Finding(
        Finding.CONTEXT_LEFT_OUT,
        Severity.NOTE,
        "The column %s was left out of the context: it %s."
            .formatted(Phrases.quoted(column.name()), cause.symptom),
        cause == Cause.SETTLES
            ? "If it was known before the action, " + setting(Setting.CONTEXT, column.name()) + "."
            : "",
        List.of(column.name()));
  }

  private Finding kept(ContextColumn column, Cause cause) {
    Severity severity =
        switch (cause) {
          case ACTION, REWARD, UNEXPLAINED -> Severity.UNRELIABLE;
          case UNEXPLAINED_BUT_IDLE -> Severity.CAUTION;
          case SETTLES -> Severity.NOTE;
        };
    String otherwise =
        cause == Cause.SETTLES ? "" : " If it was known before, the propensities are wrong.";
    return new Finding(
        cause == Cause.SETTLES ? "context_settles_reward" : "context_changed",
        severity,
        "The context column %s %s.".formatted(Phrases.quoted(column.name()), cause.symptom),
        "If it was recorded after the action, take it out of the context." + otherwise,
        List.of(column.name()));
  }

  /** No log tells a column that the action changed from one that the logger read in secret. */
  private Finding unexplained(List<String> columns) {
    return new Finding(
        "unbalanced_context",
        Severity.CAUTION,
        "The propensities do not explain how the actions differ in %s, which the reward depends on. Either the action changes that, or the logging policy read it and the propensities are wrong."
            .formatted(Phrases.quoted(columns)),
        "If it was recorded after the action, %s. If it was known before, correct the propensities, or leave them out to have them estimated."
            .formatted(setting(Setting.IGNORE, String.join(",", columns))),
        columns);
  }

  /** A range in which the target's weights fall short, though the whole log's mean may hide it. */
  private Optional<Finding> unsupported(
      List<ContextColumn> columns, List<Scores> all, Limits limits) {
    return all.stream()
        .filter(scores -> scores.extremes().shortfall().z() > limits.targetRange() + 1)
        .max(Comparator.comparingDouble(scores -> scores.extremes().shortfall().z()))
        .map(
            scores -> {
              Balance.Range range = scores.extremes().shortfall();
              String column =
                  columns.stream()
                      .filter(each -> scores.feature() < each.first() + each.width())
                      .findFirst()
                      .orElseThrow()
                      .name();
              return new Finding(
                  "unsupported_segment",
                  MissingSupport.severity(range.share() * (1 - range.mean())),
                  "Support seems to be missing in the %s of the rows that %s sets apart: the weights there average %s, not 1."
                      .formatted(
                          percent(range.share()),
                          Phrases.quoted(rows.schema().features().get(scores.feature())),
                          significant(range.mean(), 2)),
                  MissingSupport.CURE,
                  List.of(column));
            });
  }

  private String setting(Setting setting, String value) {
    return rows.schema().wording().of(setting, value);
  }
}
