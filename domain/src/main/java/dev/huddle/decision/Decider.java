package dev.huddle.decision;

import dev.huddle.core.InvalidInputException;
import dev.huddle.estimator.Estimate;
import dev.huddle.evaluation.Comparison;
import dev.huddle.evaluation.Evaluator;
import dev.huddle.evaluation.PairedEvaluation;
import dev.huddle.evaluation.internal.Ranking;
import dev.huddle.evaluation.internal.verdict.Sentences;
import dev.huddle.log.ExtraColumn;
import dev.huddle.log.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Answers a {@link Question} from a log. Immutable: each setting returns a new decider.
 *
 * <pre>{@code
 * Question question = Question.create().minimize("refunds").require("lift > 0");
 * Decision decision = Decider.create().decide(question, read.groups().get(0).logs());
 * System.out.println(decision.answer() + ": " + decision.sentence());
 * }</pre>
 */
public final class Decider {
  private final Evaluator evaluator;
  private final boolean forecasts;
  private final boolean segments;

  private Decider(Evaluator evaluator, boolean forecasts, boolean segments) {
    this.evaluator = evaluator;
    this.forecasts = forecasts;
    this.segments = segments;
  }

  /** Decides on the estimates of {@link Evaluator#create}. */
  public static Decider create() {
    return using(Evaluator.create());
  }

  /** Decides on this evaluator's headline estimates, at its confidence. */
  public static Decider using(Evaluator evaluator) {
    return new Decider(evaluator, true, true);
  }

  /** Leaves out {@link Decision#forecast}, which changes no answer. */
  public Decider withoutForecast() {
    return new Decider(evaluator, false, segments);
  }

  /** Leaves out {@link Decision#segments}, which changes no answer. */
  public Decider withoutSegments() {
    return new Decider(evaluator, forecasts, false);
  }

  /** Decides on one log, whose target is called {@code target} and whose metric {@code reward}. */
  public Decision decide(Question question, Log log) {
    return decide(question, Map.of("reward", Map.of("target", log)));
  }

  /**
   * Decides among several targets, on several metrics.
   *
   * @param logs by metric and then by target, all with the same rows. The first metric decides, so
   *     give a map that keeps its order
   * @throws InvalidInputException if the question names a baseline or a metric that is not there,
   *     with the names that are, or if the evaluator refuses a log
   */
  public Decision decide(Question question, Map<String, Map<String, Log>> logs) {
    List<String> metrics = List.copyOf(logs.keySet());
    Baseline baseline = baseline(question, logs);
    List<String> minimized =
        question.minimized().stream()
            .map(name -> NameLookup.metric(name, metrics, "cannot minimize"))
            .toList();
    question.requirements().forEach(requirement -> metricOf(requirement, metrics));

    List<List<PairedEvaluation>> assessed = evaluator.assess(List.copyOf(logs.values()));
    List<PairedEvaluation> deciding = assessed.get(0);
    int candidates = deciding.size() - (baseline.kind() == Baseline.Kind.TARGET ? 1 : 0);
    int comparisons = candidates * question.groups();
    double confidence = Ranking.jointly(deciding.get(0).evaluation().confidence(), comparisons);
    List<MetricComparison> compared = new ArrayList<>();
    for (int index = 0; index < metrics.size(); index++) {
      String metric = metrics.get(index);
      compared.add(
          new Lifts(metric, minimized.contains(metric), assessed.get(index), baseline, confidence)
              .compare(question.groups()));
    }

    MetricComparison first = compared.get(0);
    Candidate leader = leader(compared);
    PairedEvaluation led = deciding.get(first.targets().indexOf(leader));
    boolean forecasting = forecasts && leader.answer() == Answer.UNDECIDED;
    boolean segmenting =
        segments
            && leader.answer() != Answer.UNRELIABLE
            && ContextBins.mayExist(led.log().schema());
    Optional<LiftSample> sample =
        forecasting || segmenting
            ? LiftSample.of(led, baseline.among(deciding), evaluator.seed())
            : Optional.empty();
    Optional<Estimate> lift = baseline.liftOf(led, deciding);
    boolean ofLogger = baseline.kind() == Baseline.Kind.LOGGER;
    return new Decision(
        leader,
        sentence(leader, compared),
        Optional.of(baseline.name()).filter(name -> baseline.kind() != Baseline.Kind.LOGGED_MEAN),
        comparisons,
        confidence,
        List.copyOf(compared),
        checks(question, metrics, compared),
        lift.filter(each -> forecasting)
            .flatMap(each -> Forecaster.of(led, each, confidence, sample, !ofLogger)),
        sample
            .filter(each -> segmenting && !ofLogger)
            .flatMap(
                each ->
                    SegmentSearch.of(
                        each, first.minimize(), led.evaluation().confidence(), question.groups())));
  }

  private static Baseline baseline(Question question, Map<String, Map<String, Log>> logs) {
    List<List<String>> targets =
        logs.values().stream().map(each -> List.copyOf(each.keySet())).distinct().toList();
    if (targets.size() != 1 || targets.get(0).isEmpty()) {
      throw new InvalidInputException(
          "give at least one metric and one target, and the same targets in the same order for"
              + " every metric");
    }
    Log any = logs.values().iterator().next().values().iterator().next();
    return Baseline.named(
        question.baselineName(), targets.get(0), any.schema().labels(ExtraColumn.LOGGER));
  }

  private static String metricOf(Requirement requirement, List<String> metrics) {
    return requirement
        .metric()
        .map(name -> NameLookup.metric(name, metrics, "cannot require '" + requirement + "'"))
        .orElse(metrics.get(0));
  }

  private static Candidate leader(List<MetricComparison> metrics) {
    MetricComparison metric = metrics.get(0);
    return metric.candidates().stream()
        .min(
            Comparator.comparing(Candidate::answer)
                .thenComparing(each -> !Decision.harmed(metrics, each.name()).isEmpty())
                .thenComparingInt(metric::place))
        .orElseThrow();
  }

  private static List<RequirementCheck> checks(
      Question question, List<String> metrics, List<MetricComparison> compared) {
    List<RequirementCheck> checks = new ArrayList<>();
    for (Candidate candidate : compared.get(0).candidates()) {
      for (Requirement requirement : question.requirements()) {
        MetricComparison metric = compared.get(metrics.indexOf(metricOf(requirement, metrics)));
        checks.add(
            RequirementCheck.of(requirement, metric.metric(), metric.target(candidate.name())));
      }
    }
    return List.copyOf(checks);
  }

  private static String sentence(Candidate leader, List<MetricComparison> metrics) {
    MetricComparison first = metrics.get(0);
    List<Comparison.Rank> ranks = first.ranking().ranking();
    String top = ranks.isEmpty() ? leader.name() : ranks.get(0).evaluation().target();
    String rank =
        first.candidates().size() == 1 ? "" : Ranking.opening(ranks, first.targets().size());
    String own = harms(metrics, leader.name());
    String but = leader.answer() == Answer.BETTER ? " But it" : " It";
    String answer = leader.sentence() + (own.isEmpty() ? "" : but + " is worse on " + own + ".");
    if (top.equals(leader.name())) {
      return rank + answer;
    }
    String theirs = harms(metrics, top);
    return (answer + " " + rank + (theirs.isEmpty() ? "" : top + " is worse on " + theirs + "."))
        .strip();
  }

  /** Such as "refunds (+12%, plausibly +3% to +21%)"; empty if the target harms no guardrail. */
  private static String harms(List<MetricComparison> metrics, String target) {
    return Decision.harmed(metrics, target).stream()
        .map(
            guardrail -> {
              Candidate same = guardrail.target(target);
              return "%s (%s)"
                  .formatted(
                      guardrail.metric(),
                      Sentences.change(same.adjustedLift().orElseThrow(), same.relativeLift()));
            })
        .collect(Collectors.joining(" and on "));
  }
}
