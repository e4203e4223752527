package dev.huddle.evaluation.internal;

import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Parts;
import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.PairedEvaluation;
import dev.huddle.evaluation.internal.audit.Screening;
import dev.huddle.log.Batch;
import dev.huddle.log.Finding;
import dev.huddle.log.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An evaluation, and what it takes to compare its headline with other figures of the same rows. */
public final class Assessment implements PairedEvaluation {
  private final Evaluation evaluation;
  private final Log log;
  private final Contrasts contrasts;
  private final LoggerMeans loggers;
  private @Nullable Batch sample;

  Assessment(Evaluation evaluation, Log log, Contrasts contrasts, LoggerMeans loggers) {
    this.evaluation = evaluation;
    this.log = log;
    this.contrasts = contrasts;
    this.loggers = loggers;
  }

  /**
   * Evaluates each target under each metric, and fits once whatever they can share.
   *
   * @param metrics for each metric, the same rows under each target, by its name
   */
  public static List<List<Assessment>> of(
      List<Map<String, Log>> metrics, Lineup usual, Settings settings) {
    List<List<Assessment>> all = new ArrayList<>();
    List<Finding> removals = List.of();
    Parts firstOfAll = null;
    for (Map<String, Log> targets : metrics) {
      List<Assessment> assessments = new ArrayList<>();
      Parts firstOfMetric = null;
      for (Map.Entry<String, Log> target : targets.entrySet()) {
        Log log = target.getValue();
        Lineup lineup = usual.forLog(log.schema(), settings.intervals());
        PreparedLog prepared =
            lineup.fitsNothing() && PreparedLog.needsNoSample(log.schema())
                ? PreparedLog.unsampled(log, lineup.catalog(), settings.seed())
                : PreparedLog.of(log, lineup.catalog(), settings.seed(), removals);
        removals = prepared.screening().map(Screening::removals).orElse(removals);
        if (firstOfMetric != null) {
          prepared = prepared.sharing(firstOfMetric, false);
        } else {
          prepared = firstOfAll == null ? prepared : prepared.sharing(firstOfAll, true);
          firstOfMetric = prepared.parts();
          firstOfAll = firstOfAll == null ? firstOfMetric : firstOfAll;
        }
        Assessment assessment = new Assessor(prepared, lineup, settings).assess(target.getKey());
        if (metrics.size() == 1 && targets.size() == 1 && prepared.screening().isPresent()) {
          assessment.sample = prepared.parts().sample();
        }
        assessments.add(assessment);
      }
      all.add(List.copyOf(assessments));
    }
    return List.copyOf(all);
  }

  /**
   * The sample that it was fitted on, to spare drawing it again. Only a lone evaluation keeps it,
   * as those of many would fill the heap.
   */
  public Optional<Batch> sample() {
    return Optional.ofNullable(sample);
  }

  @Override
  public Evaluation evaluation() {
    return evaluation;
  }

  @Override
  public Optional<Estimate> value() {
    return evaluation.headline().estimate();
  }

  @Override
  public Estimate logged() {
    return contrasts.logged().estimate();
  }

  @Override
  public Estimate logged(String logger) {
    return loggers.of(logger).estimate();
  }

  @Override
  public Optional<Estimate> lift() {
    return contrasts.lift();
  }

  @Override
  public Optional<Estimate> liftOver(String logger) {
    return contrasts.over(loggers.of(logger));
  }

  @Override
  public Optional<Estimate> minus(PairedEvaluation other) {
    if (!(other instanceof Assessment that) || that.evaluation.rows() != evaluation.rows()) {
      throw new IllegalArgumentException("only targets evaluated on the same rows can be paired");
    }
    return contrasts.minus(that.contrasts);
  }

  @Override
  public Log log() {
    return log;
  }
}
