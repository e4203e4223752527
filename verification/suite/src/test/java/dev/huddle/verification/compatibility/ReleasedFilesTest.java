package dev.huddle.verification.compatibility;

import static dev.huddle.verification.JsonFields.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.verification.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with release 0.1.0 still opens, and what they parse is still printed. */
class ReleasedFilesTest {
  static List<Path> scripts() throws IOException {
    return Release.filesIn("scripts");
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void aScriptStillPassesItsCheck(Path script) {
    assertThat(Cli.exiting(0, "check", script)).contains(": ok");
  }

  /** The child extends the bundled script {@code base}, whose text has changed since. */
  @ParameterizedTest
  @ValueSource(strings = {"alone", "child"})
  void aKilledRunResumesAndEndsWithTheReleasesResults(String name, @TempDir Path out)
      throws IOException {
    for (Path file : Release.filesIn("checkpoints/" + name)) {
      Files.copy(file, out.resolve(file.getFileName()));
    }

    Cli.Said said = Cli.said(0, "run", out.resolve(name + ".huddle"), "--out", out, "--no-report");

    assertThat(said.err()).containsPattern("Resuming: [1-9]");
    List<String> results = Files.readAllLines(out.resolve("results.csv"));
    assertThat(Release.lines("checkpoints/" + name + "/expected.csv"))
        .allSatisfy(row -> assertThat(results).anyMatch(now -> now.startsWith(row)));
  }

  @Test
  void csvOutputKeepsItsHeaderItsRowsAndTheValuesThatNeedNoFit() throws IOException {
    List<String> released = Release.lines("evaluation.csv");

    List<String> now =
        Cli.exiting(
                0,
                "evaluate",
                Release.file("offers.csv"),
                "--target-action",
                "proposed",
                "--format",
                "csv")
            .lines()
            .toList();

    assertThat(now.stream().map(ReleasedFilesTest::firstCell))
        .containsExactlyElementsOf(released.stream().map(ReleasedFilesTest::firstCell).toList());
    assertThat(now)
        .containsAll(
            released.stream().filter(row -> row.matches("(estimator|ips|snips),.*")).toList());
  }

  @Test
  void jsonOutputKeepsEveryFieldWithItsType() throws IOException {
    String now =
        Cli.exiting(
            0,
            "evaluate",
            Release.file("offers.csv"),
            "--target-action",
            "proposed",
            "--target",
            "uniform",
            "--by",
            "device",
            "--format",
            "json");

    assertThat(fields(now)).containsAll(fields(Files.readString(Release.file("evaluation.json"))));
  }

  private static String firstCell(String row) {
    return row.substring(0, row.indexOf(','));
  }
}
