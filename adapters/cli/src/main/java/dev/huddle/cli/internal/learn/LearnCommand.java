package dev.huddle.cli.internal.learn;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import dev.huddle.cli.internal.command.Command;
import dev.huddle.cli.internal.command.Console;
import dev.huddle.cli.internal.command.KeepCommas;
import dev.huddle.cli.internal.evaluate.ColumnFlags;
import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.data.LogSet;
import dev.huddle.data.Logs;
import dev.huddle.data.PolicyFile;
import dev.huddle.data.PolicySource;
import dev.huddle.data.ReadOptions;
import dev.huddle.decision.Candidate;
import dev.huddle.evaluation.Evaluator;
import dev.huddle.learn.LearnedPolicy;
import dev.huddle.learn.Learner;
import dev.huddle.plugin.Catalog;
import dev.huddle.report.spi.files.AtomicFile;
import dev.huddle.report.spi.files.OutputGuard;
import dev.huddle.report.spi.learn.LearningJson;
import dev.huddle.report.spi.learn.LearningReport;
import dev.huddle.report.spi.learn.LearningResult;
import dev.huddle.report.spi.learn.LearningText;
import dev.huddle.report.spi.study.ColumnUse;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code huddle learn}. */
public final class LearnCommand implements Command {
  /** What goes to standard output. */
  public enum Output {
    TABLE,
    JSON
  }

  @Parameter(splitter = KeepCommas.class)
  private List<String> logs = new ArrayList<>();

  @Parameter(
      names = "--out",
      placeholder = "FILE.json",
      description = "write the policy, which 'evaluate --target' reads")
  private @Nullable String out;

  @Parameter(
      names = "--sql",
      placeholder = "FILE.sql",
      description = "also write it as an SQL CASE expression")
  private @Nullable String sql;

  @Parameter(names = "--report", placeholder = "FILE.html", description = "also write a report")
  private @Nullable String report;

  @Parameter(
      names = "--format",
      placeholder = "table|json",
      description = "what to print (default: table)")
  private Output format = Output.TABLE;

  @ParametersDelegate private final SearchFlags search = new SearchFlags();

  @Parameter(
      names = "--scores",
      placeholder = "COLUMNS",
      description = "each action's score in each row, such as 'score_*', in place of a log")
  private @Nullable String scores;

  @Parameter(
      names = "--minimize",
      placeholder = "COLUMN",
      description = "the reward, if less of it is better")
  private @Nullable String minimized;

  @Parameter(
      names = "--confidence",
      placeholder = "LEVEL",
      description = "the level of every interval (default: 0.95)")
  private double confidence = 0.95;

  @ParametersDelegate private final ColumnFlags columns = new ColumnFlags();

  @Parameter(
      names = "--seed",
      placeholder = "N",
      description = "draws the held-out rows and the folds (default: 43)")
  private long seed = Seed.DEFAULT.value();

  @Parameter(
      names = "--threads",
      placeholder = "N",
      description = "how many read the log; never changes a result (default: one per core)")
  private int threads = Runtime.getRuntime().availableProcessors();

  private final Console console;
  private final Catalog catalog;

  @Inject
  LearnCommand(Console console, Catalog catalog) {
    this.console = console;
    this.catalog = catalog;
  }

  @Override
  public int run() {
    if (logs.isEmpty()) {
      throw new InvalidInputException(
          "name the log to learn from, as in: huddle learn log.csv --out policy.json");
    }
    ReadOptions options = options();
    checkOutputs(options);
    Learner learner =
        search.applyTo(
            Learner.using(
                Evaluator.using(catalog)
                    .confidence(confidence)
                    .seed(seed)
                    .estimators("auto")
                    .withoutClusterDiagnostics()));
    try (LogSet read = Logs.read(logs.stream().map(Path::of).toList(), options)) {
      LogSet.Group group = read.groups().get(0);
      learner = learner.metric(group.targets().get(0).metrics().get(0).name(), minimized != null);
      LearnedPolicy policy =
          scores == null
              ? learner.learn(read.log(), group.rawColumns())
              : learner.learnFromScores(read.log(), group.rawColumns());
      List<String> warnings =
          Stream.concat(read.warnings().stream(), read.log().warnings().stream())
              .distinct()
              .toList();
      show(
          new LearningResult(
              policy,
              confidence,
              ColumnUse.of(group)
                  .after(policy.heldOut().candidate().map(Candidate::evaluation).stream().toList()),
              warnings));
    }
    return DONE;
  }

  private ReadOptions options() {
    ReadOptions.Builder options =
        columns.options().target(new PolicySource.None()).rawContext(true);
    List<String> rewards = columns.rewards();
    if (minimized != null && scores == null) {
      if (rewards.isEmpty()) {
        options.rewards(List.of(minimized));
      } else if (!rewards.get(0).equalsIgnoreCase(minimized)) {
        throw new InvalidInputException(
            "--minimize names '%s', but the tree is learned for the first reward, '%s'"
                .formatted(minimized, rewards.get(0)));
      }
    }
    if (rewards.size() > 1) {
      console.note(
          "note: the tree is learned for %s. The other rewards are only kept out of the context"
              .formatted(rewards.get(0)));
    }
    return (scores == null ? options : options.scores(scores))
        .threads(threads)
        .catalog(catalog)
        .build();
  }

  private void checkOutputs(ReadOptions options) {
    OutputGuard.requireEnding("--out", out, "json");
    OutputGuard.requireEnding("--sql", sql, "sql");
    OutputGuard.requireEnding("--report", report, "html");
    Stream.of(out, sql, report)
        .filter(Objects::nonNull)
        .map(Path::of)
        .forEach(OutputGuard.of(logs, options)::check);
  }

  private void show(LearningResult result) {
    switch (format) {
      case TABLE -> console.print(LearningText.of(result));
      case JSON -> console.data().print(LearningJson.of(result));
    }
    result.warnings().forEach(console::warn);
    write("Policy", out, () -> PolicyFile.text(result.policy().tree()));
    write("SQL", sql, () -> result.policy().tree().toSql() + "\n");
    write("Report", report, () -> LearningReport.html(result));
  }

  private void write(String what, @Nullable String name, Supplier<String> text) {
    if (name != null) {
      Path file = Path.of(name);
      AtomicFile.write(file, text.get());
      console.note(what + ": " + file.toAbsolutePath().normalize());
    }
  }
}
