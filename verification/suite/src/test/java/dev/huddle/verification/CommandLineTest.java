package dev.huddle.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"run", "evaluate", "verify", "check", "list", "fetch", "sample", "completion"})
  void everyCommandIsListedAndHasAnExample(String command) {
    assertThat(Cli.exiting(0, "--help")).contains("\n  " + command + " ");
    assertThat(Cli.exiting(0, command, "--help")).containsPattern("Example: .*huddle " + command);
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    String version = Cli.exiting(0, "--version").strip().replace("huddle ", "");

    assertThat(Files.readString(SharedData.checkout().resolve("pom.xml")))
        .contains("<artifactId>huddle-parent</artifactId>\n  <version>" + version + "</version>");
  }

  @Test
  void bashCompletesCommandsAndFlags() throws Exception {
    String ask =
        "\nCOMP_WORDS=(huddle eva); COMP_CWORD=1; _huddle; echo $COMPREPLY; COMP_WORDS=(huddle evaluate --conf); COMP_CWORD=2; _huddle; echo $COMPREPLY";

    assertThat(Shell.run(folder, Cli.exiting(0, "completion", "bash") + ask).out())
        .isEqualTo("evaluate\n--confidence\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "evalute | Did you mean evaluate?",
        "evaluate a.csv --confidance 0.9 | Did you mean --confidence?",
        "evaluate a.csv --confidence | --confidence needs a value",
        "evaluate a.csv --confidence 95 | between 0 and 1",
        "evaluate a.csv --estimators snisp | snips",
        "evaluate --report a.csv b.csv | ends in .html",
        "evaluate absent.csv | absent.csv",
        "evaluate | name the log",
        "run quickstrat | quickstart"
      })
  void misuseIsRefusedWithItsCure(String words, String cure) {
    assertThat(Cli.refusal((Object[]) words.split(" ", -1))).contains(cure);
  }

  @Test
  void aMissingColumnIsNamedWithItsFile() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "action,propensity\na,0.5\n");

    assertThat(Cli.refusal("evaluate", log, "--target", "uniform")).contains("log.csv", "--reward");
  }

  @Test
  void aBadPropensityIsNamedWithItsLine() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"), "action,reward,propensity\na,1,0.5\nb,0,2.15\n");

    assertThat(Cli.refusal("evaluate", log, "--target", "uniform"))
        .containsPattern("log\\.csv(:|, line )3")
        .contains("propensity", "2.15");
  }

  @Test
  void aTypoInAScriptIsShownInItsPlace() throws IOException {
    Path script =
        Files.writeString(folder.resolve("typo.huddle"), "simulation s {\n  estimator chps\n}\n");

    assertThat(Cli.refusal("run", script)).contains("typo.huddle:2:13", "estimator chps", "chips");
  }
}
