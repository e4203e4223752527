package dev.huddle.evaluation.internal;

import dev.huddle.core.InvalidInputException;
import dev.huddle.core.spi.Numbers;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Capability;
import dev.huddle.estimator.Estimate;
import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.IntervalMethod;
import dev.huddle.evaluation.Quantity;
import dev.huddle.evaluation.Result;
import dev.huddle.evaluation.Support;
import dev.huddle.evaluation.Verdict;
import dev.huddle.evaluation.WeightDiagnostics;
import dev.huddle.evaluation.internal.FittedLineup.Scored;
import dev.huddle.evaluation.internal.audit.Audit;
import dev.huddle.evaluation.internal.audit.Evidence;
import dev.huddle.evaluation.internal.audit.Screening;
import dev.huddle.evaluation.internal.resampling.GroupTotals;
import dev.huddle.evaluation.internal.resampling.Replicated;
import dev.huddle.evaluation.internal.resampling.Replicates;
import dev.huddle.evaluation.internal.verdict.Sentences;
import dev.huddle.kinds.spi.ConfidenceSequence;
import dev.huddle.kinds.spi.LogKind;
import dev.huddle.kinds.spi.OwnWeights;
import dev.huddle.log.Batch;
import dev.huddle.log.ExtraColumn;
import dev.huddle.log.Log;
import dev.huddle.log.spi.BatchJoin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes one target through an evaluation: fit, read the log once, and judge what came out. */
final class Assessor {
  /** How many rows the audit gets where no sample is drawn for fitting. */
  private static final int AUDIT_ROWS = 30_000;

  private final PreparedLog prepared;
  private final Log log;
  private final Settings settings;
  private final double confidence;
  private final boolean hasActions;
  private final Optional<ConfidenceSequence> sequence;
  private final FittedLineup estimators;
  private final ClusterStudy clusters;

  Assessor(PreparedLog prepared, Lineup lineup, Settings settings) {
    this.prepared = prepared;
    this.settings = settings;
    log = prepared.log();
    confidence = settings.confidence();
    hasActions = LogKind.of(log.schema()).hasActions();
    sequence =
        settings.intervals() == IntervalMethod.SEQUENCE
            ? Optional.of(sequence(lineup))
            : Optional.empty();
    estimators = new FittedLineup(lineup, prepared.parts(), settings.intervals());
    clusters =
        new ClusterStudy(
            prepared.parts(),
            hasActions && Heap.AVAILABLE.holdsCells(log.schema())
                ? settings.clusters()
                : Settings.ClusterDetail.NONE);
  }

  Assessment assess(String target) {
    Reading.Sums sums = log.run(reading());
    Batch sample =
        sums.sample().isEmpty()
            ? prepared.parts().sample()
            : BatchJoin.of(log.schema(), sums.sample());
    Intervals intervals = new Intervals(prepared, sums, confidence);
    Replicated logged = logged(sums, intervals);
    Screening screening =
        prepared
            .screening()
            .orElseGet(() -> PreparedLog.screen(prepared.given(), log, sample, settings.seed()));
    double unitEffect = unitEffect(sums, screening);
    Support support = sums.support().support(log.schema(), sums.weights(), unitEffect);
    List<Scored> outcomes = estimators.outcomes(sums, intervals);
    int lead =
        IntStream.range(0, outcomes.size())
            .filter(index -> outcomes.get(index).estimator().is(estimators.headline()))
            .findFirst()
            .orElseThrow();
    Optional<Replicated> headline = replicated(outcomes.get(lead), sums);
    Contrasts contrasts =
        new Contrasts(
            headline.map(own -> estimators.comparable(sums, intervals).orElse(own)),
            headline.flatMap(own -> estimators.ownLift(sums, intervals)),
            logged,
            support,
            sequence);
    BlindnessProbe blindness =
        new BlindnessProbe(log.schema(), sample, prepared.parts().seed("probe"));
    List<Result> results =
        outcomes.stream().map(each -> result(each, support, intervals, blindness)).toList();
    WeightDiagnostics weights = sums.weights().diagnostics(confidence, unitEffect);
    Audit audit =
        new Audit(
            new Evidence(
                log.schema(),
                screening,
                results.get(lead),
                weights,
                support,
                headline.filter(own -> hasActions).map(own -> gap(own, sums.totals())),
                units(sums.totals()),
                estimators.headline().accumulator() instanceof OwnWeights own
                    ? own.remedy()
                    : Optional.empty(),
                sequence.isPresent()));
    Optional<Quantity> lift = contrasts.lift().map(this::quantity);
    Verdict verdict =
        audit.verdict(Sentences.about(results.get(lead), logged.value(), lift, audit.trust()));
    Evaluation evaluation =
        new Evaluation(
            target,
            log.rows(),
            confidence,
            results,
            quantity(logged.estimate()),
            lift,
            weights,
            support,
            clusters.diagnostics(sums, confidence),
            verdict,
            warnings(verdict, results, lead),
            lead);
    LoggerMeans loggers = new LoggerMeans(log, estimators.resampling(), sums.totals(), intervals);
    return new Assessment(evaluation, log, contrasts, loggers);
  }

  private Reading reading() {
    Accumulator<?> headline = estimators.headline().accumulator();
    return new Reading(
        log.schema(),
        estimators.panel(),
        clusters.curve(),
        estimators.resampling(),
        clusters.tabulation(),
        headline instanceof OwnWeights ? headline : null,
        prepared.screening().isPresent()
            ? null
            : LogSample.sized(log, AUDIT_ROWS, settings.seed().derive("sample")));
  }

  private ConfidenceSequence sequence(Lineup lineup) {
    lineup.requireWeightedMeanFirst();
    if (log.schema().propensitiesEstimated() || prepared.given().hasColumn(ExtraColumn.COUNT)) {
      throw new InvalidInputException(
          "a confidence sequence needs each decision in its own row, in order, with the propensity that was recorded for it");
    }
    return ConfidenceSequence.of(log);
  }

  private Replicated logged(Reading.Sums sums, Intervals intervals) {
    Replicated mean =
        intervals.mean(
            sums.rewards(), sums.totals().logged(estimators.resampling().pairedGroups()));
    return sequence
        .map(
            each ->
                new Replicated(
                    mean.estimate().withBounds(Sequences.logged(each)), mean.replicates()))
        .orElse(mean);
  }

  private Optional<Replicated> replicated(Scored scored, Reading.Sums sums) {
    return scored.outcome() instanceof Estimate estimate
        ? Optional.of(
            new Replicated(
                estimate,
                estimators.resampling().replicates(scored.estimator().accumulator(), sums)))
        : Optional.empty();
  }

  private Result result(
      Scored scored, Support support, Intervals intervals, BlindnessProbe blindness) {
    Lineup.Fitted each = scored.estimator();
    if (!(scored.outcome() instanceof Estimate own)) {
      return new Result(
          each.call().label(), each.name(), scored.outcome(), Optional.empty(), false);
    }
    Estimate estimate = own;
    if (sequence.isPresent() && each.can(Capability.WEIGHTED_MEAN)) {
      estimate = own.withBounds(Sequences.value(sequence.get()));
    } else if (each.is(estimators.headline()) && support.openRange().isPresent()) {
      estimate =
          OpenRange.around(
                  own, support.openRange().get(), support.missingMass(), intervals.possible())
              .withNotes(List.of("The interval holds the range that missing support leaves open."));
    }
    boolean blind = blindness.finds(scored);
    return new Result(
        each.call().label(), each.name(), estimate, estimate.interval(confidence), blind);
  }

  private Evidence.Gap gap(Replicated headline, GroupTotals totals) {
    Replicates gaps =
        headline.replicates().minus(totals.snips(estimators.resampling().pairedGroups()));
    return new Evidence.Gap(
        totals.snips(), headline.value() - totals.snips(), gaps.standardError(), gaps.degrees());
  }

  private Optional<Evidence.Units> units(GroupTotals totals) {
    return prepared.given().hasColumn(ExtraColumn.UNIT)
        ? Optional.of(new Evidence.Units(totals.units(), totals.effectiveGroups()))
        : Optional.empty();
  }

  /** How many times units raise the standard error of the mean weight. */
  private double unitEffect(Reading.Sums sums, Screening screening) {
    double effect =
        log.schema().hasColumn(ExtraColumn.UNIT)
            ? sums.totals().meanWeight().standardError()
                / sums.weights().meanWeight().standardError()
            : screening.unitEffect();
    return effect > 1 && Double.isFinite(effect) ? effect : 1;
  }

  private Quantity quantity(Estimate estimate) {
    return new Quantity(estimate.value(), estimate.interval(confidence));
  }

  private List<String> warnings(Verdict verdict, List<Result> results, int headline) {
    List<String> warnings = new ArrayList<>(log.warnings());
    verdict.findings().forEach(finding -> warnings.add(finding.message()));
    results.stream()
        .filter(result -> result.estimate().isEmpty() && !result.equals(results.get(headline)))
        .forEach(result -> warnings.add(result.label() + ": " + result.notes().get(0)));
    if (!estimators.tooLarge().isEmpty()) {
      warnings.add(
          "With %s actions, the heap has no room for the cluster diagnostics or for %s, so they were left out."
              .formatted(
                  Numbers.count(log.schema().actions().size()),
                  String.join(", ", estimators.tooLarge())));
    }
    List<String> blind = results.stream().filter(Result::blind).map(Result::label).toList();
    if (!blind.isEmpty()) {
      warnings.add(
          "Nearly blind to the target, with much the same estimate for a very different one: "
              + String.join(", ", blind)
              + ".");
    }
    return List.copyOf(warnings);
  }
}
