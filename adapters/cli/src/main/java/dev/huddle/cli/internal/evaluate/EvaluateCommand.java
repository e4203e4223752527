package dev.huddle.cli.internal.evaluate;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import com.google.inject.Inject;
import dev.huddle.cli.internal.command.Command;
import dev.huddle.cli.internal.command.Console;
import dev.huddle.cli.internal.command.KeepCommas;
import dev.huddle.cli.internal.engine.EngineFlags;
import dev.huddle.cli.internal.engine.Engines;
import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.core.spi.Version;
import dev.huddle.data.LogSet;
import dev.huddle.data.ReadOptions;
import dev.huddle.data.read.spi.Engine;
import dev.huddle.decision.Decider;
import dev.huddle.decision.Decision;
import dev.huddle.decision.Question;
import dev.huddle.evaluation.Evaluator;
import dev.huddle.evaluation.IntervalMethod;
import dev.huddle.kinds.spi.Curve;
import dev.huddle.kinds.spi.LogKind;
import dev.huddle.kinds.spi.figures.Curves;
import dev.huddle.plugin.Catalog;
import dev.huddle.report.spi.evaluation.EvaluationReport;
import dev.huddle.report.spi.files.AtomicFile;
import dev.huddle.report.spi.files.OutputGuard;
import dev.huddle.report.spi.study.ColumnUse;
import dev.huddle.report.spi.study.Study;
import dev.huddle.report.spi.study.StudyCsv;
import dev.huddle.report.spi.study.StudyJson;
import dev.huddle.report.spi.study.StudyText;
import dev.huddle.report.spi.study.StudyText.Detail;
import dev.huddle.report.spi.study.StudyWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code huddle evaluate}. */
public final class EvaluateCommand implements Command {
  /** What goes to standard output. */
  public enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Parameter(splitter = KeepCommas.class)
  private List<String> logs = new ArrayList<>();

  @Parameter(
      names = "--baseline",
      placeholder = "NAME",
      description =
          "the target or logger that lift is measured against (default: the log's own mean)")
  private @Nullable String baseline;

  @Parameter(
      names = "--minimize",
      placeholder = "COLUMN",
      splitter = KeepCommas.class,
      description = "a reward for which less is better. May be repeated")
  private List<String> minimized = new ArrayList<>();

  @Parameter(
      names = "--require",
      placeholder = "CONDITION",
      splitter = KeepCommas.class,
      description =
          "exit with 1 unless every candidate's interval establishes it and the verdict is sound:"
              + " 'lift > 0', 'lift(refunds) < 2%' or 'value > 0.1'. May be repeated")
  private List<String> requirements = new ArrayList<>();

  @Parameter(names = "--verbose", description = "print every estimator, diagnostic and note")
  private boolean verbose;

  @Parameter(
      names = "--estimators",
      placeholder = "LIST",
      description =
          "which to run, such as 'ips,chips_map(alpha=3)' (default: auto and the usual baselines)")
  private @Nullable String estimators;

  @Parameter(
      names = "--format",
      placeholder = "table|csv|json",
      description = "what to print (default: table)")
  private Format format = Format.TABLE;

  @Parameter(names = "--report", placeholder = "FILE.html", description = "also write a report")
  private @Nullable String report;

  @Parameter(
      names = "--no-cluster-curve",
      description =
          "leave CHIPS at several numbers of clusters out of JSON and the report, which is faster")
  private boolean noCurve;

  @Parameter(
      names = "--confidence",
      placeholder = "LEVEL",
      description = "the level of every interval (default: 0.95)")
  private double confidence = 0.95;

  @Parameter(
      names = "--interval",
      placeholder = "METHOD",
      description =
          "normal, bootstrap, cressie_read for ips and snips, or sequence for bounds that hold however often you look (default: normal)")
  private IntervalMethod intervals = IntervalMethod.NORMAL;

  @ParametersDelegate private final LogFlags reading = new LogFlags();

  @Parameter(
      names = "--seed",
      placeholder = "N",
      description = "draws samples, folds and clusters (default: 43)")
  private long seed = Seed.DEFAULT.value();

  @Parameter(
      names = "--threads",
      placeholder = "N",
      description = "changes the speed, never a result (default: one per core)")
  private int threads = Runtime.getRuntime().availableProcessors();

  @ParametersDelegate private final EngineFlags where = new EngineFlags();

  private final Console console;
  private final Catalog catalog;
  private final Engines engines;

  @Inject
  EvaluateCommand(Console console, Catalog catalog, Engines engines) {
    this.console = console;
    this.catalog = catalog;
    this.engines = engines;
  }

  @Override
  public int run() {
    if (logs.isEmpty()) {
      throw new InvalidInputException("name the log to evaluate, as in: huddle evaluate log.csv");
    }
    OutputGuard.requireEnding("--report", report, "html");
    Question question = question();
    Evaluator evaluator = evaluator();
    ReadOptions options =
        reading
            .options()
            .contextNeeded(evaluator.readsFeatures())
            .threads(threads)
            .catalog(catalog)
            .build();
    if (report != null) {
      OutputGuard.of(logs, options).check(Path.of(report));
    }
    try (Engine engine = where.start(engines, threads);
        LogSet read = engine.read(logs, options)) {
      Study study = study(read, decider(evaluator), question.askedOfGroups(read.groups().size()));
      show(study);
      return study.passes() ? DONE : FAILED;
    }
  }

  private Question question() {
    Question question = baseline == null ? Question.create() : Question.create().baseline(baseline);
    for (String metric : minimized) {
      question = question.minimize(metric);
    }
    for (String condition : requirements) {
      try {
        question = question.require(condition);
      } catch (InvalidInputException malformed) {
        throw new InvalidInputException("--require: " + malformed.getMessage(), malformed);
      }
    }
    return question;
  }

  private Evaluator evaluator() {
    Evaluator evaluator =
        Evaluator.using(catalog).confidence(confidence).seed(seed).intervals(intervals);
    evaluator = estimators == null ? evaluator : evaluator.estimators(estimators);
    boolean showsCurve = report != null || (format == Format.JSON && evaluator.readsFeatures());
    if (showsCurve && !noCurve) {
      return evaluator.withClusterCurve();
    }
    boolean showsClusters =
        report != null || format == Format.JSON || (format == Format.TABLE && verbose);
    return showsClusters ? evaluator : evaluator.withoutClusterDiagnostics();
  }

  /** CSV has no place for forecasts and segments, and both assume a single look at a steady log. */
  private Decider decider(Evaluator evaluator) {
    Decider decider = Decider.using(evaluator);
    return (format == Format.CSV && report == null) || intervals == IntervalMethod.SEQUENCE
        ? decider.withoutForecast().withoutSegments()
        : decider;
  }

  private Study study(LogSet read, Decider decider, Question question) {
    List<Study.Source> files =
        read.files().stream()
            .map(file -> new Study.Source(file.name(), file.format(), file.rows()))
            .toList();
    return new Study(
        LogKind.of(read.log().schema()),
        reading.byColumns(),
        read.groups().stream().map(group -> section(group, decider, question)).toList(),
        read.warnings(),
        new Study.Provenance(
            Version.CURRENT, files, read.skippedRows(), seed, confidence, intervals));
  }

  private Study.Section section(LogSet.Group group, Decider decider, Question question) {
    List<Study.Observed> observed = new ArrayList<>();
    for (LogSet.Target target : group.targets()) {
      for (LogSet.Metric metric : target.metrics()) {
        metric
            .observed()
            .map(
                own ->
                    new Study.Observed(target.name(), metric.name(), own.meanReward(), own.rows()))
            .ifPresent(observed::add);
      }
    }
    try {
      Decision decision = decider.decide(question, group.logs());
      return new Study.Section(
          group.values(), decision, ColumnUse.of(group), observed, curves(group, decision));
    } catch (InvalidInputException refusal) {
      throw group
          .name()
          .map(
              name -> new InvalidInputException("in group '" + name + "': " + refusal.getMessage()))
          .orElse(refusal);
    }
  }

  private List<Curve> curves(LogSet.Group group, Decision decision) {
    return group.targets().stream()
        .filter(target -> report != null && target.name().equals(decision.leader().name()))
        .flatMap(
            leader ->
                Curves.of(leader.log(), intervals == IntervalMethod.SEQUENCE, confidence).stream())
        .toList();
  }

  private void show(Study study) {
    Detail detail = verbose ? Detail.VERBOSE : estimators == null ? Detail.BRIEF : Detail.ESTIMATES;
    switch (format) {
      case TABLE -> console.print(StudyText.of(study, detail));
      case CSV -> console.data().print(StudyCsv.of(study));
      case JSON -> console.data().print(StudyJson.of(study));
    }
    boolean onScreen = format == Format.TABLE && console.isInteractive();
    StudyWarnings.of(study, onScreen, format != Format.TABLE || detail != Detail.BRIEF)
        .forEach(console::warn);
    if (format != Format.TABLE) {
      StudyWarnings.requirements(study, false).forEach(line -> console.note("failed: " + line));
    }
    if (format == Format.CSV && estimators != null) {
      // CSV has no place for them, and they say what became of a call's parameters.
      StudyWarnings.notes(study).forEach(note -> console.note("note: " + note));
    }
    if (report != null) {
      Path file = Path.of(report);
      AtomicFile.write(file, EvaluationReport.html(study));
      console.note("Report: " + file.toAbsolutePath().normalize());
    }
  }
}
