package dev.huddle.verification.evaluate;

import static dev.huddle.verification.evaluate.Printed.evaluation;
import static dev.huddle.verification.evaluate.Printed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.huddle.verification.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs that are valid, and on which estimators are known to go wrong. */
class EdgeCasesTest {
  private static final String HEADER = "x,action,reward,propensity\n";
  private static final String ALL =
      "auto,ips,snips,beta_ips,dm,dr,sndr,dros,switch_dr,mrdr,mr,chips,chips_ml,chips_map,chips_dr";

  @TempDir Path folder;

  @Test
  void aTargetThatNeverTakesALoggedActionLeavesRatiosWithoutAnEstimate() throws IOException {
    Path log = file("log.csv", "action,reward,propensity,best\na,1,0.5,b\nb,1,0.5,a\n");

    Cli.Said said =
        Cli.said(
            0,
            "evaluate",
            log,
            "--target-action",
            "best",
            "--estimators",
            "ips,snips,sndr",
            "--format",
            "csv");

    assertThat(said.out()).contains("\nips,0.0,", "\nsnips,,,\n", "\nsndr,,,\n");
    assertThat(said.err()).contains("every weight is 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "bootstrap"})
  void anActionLoggedOnceSurvivesFoldsAndResamples(String interval) throws IOException {
    Path log =
        log(
            60,
            row ->
                row % 7 + "," + (row == 9 ? "rare" : "a" + row % 2) + "," + row % 3 % 2 + ",0.3");

    assertEveryIntervalHasWidth(
        evaluation(log, "--target", "uniform", "--estimators", ALL, "--interval", interval));
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "bootstrap"})
  void equalRewardsOrOneRowNeverGiveAZeroWidthInterval(String interval) throws IOException {
    for (int rows : new int[] {1, 2, 40}) {
      for (String reward : new String[] {"0", "1"}) {
        Path log = log(rows, row -> row % 5 + ",a" + row % 2 + "," + reward + ",0.5");

        assertEveryIntervalHasWidth(
            evaluation(log, "--target", "uniform", "--estimators", ALL, "--interval", interval));
      }
    }
  }

  @Test
  void aRatioOfEqualRewardsIsThatReward() throws IOException {
    Path log =
        file(
            "log.csv",
            "action,reward,propensity,target_propensity\na,1,1,0.1\nb,1,1,0.1\nc,1,0.1,1\n");

    for (String interval : new String[] {"normal", "bootstrap"}) {
      JsonNode snips =
          evaluation(log, "--estimators", "snips", "--interval", interval).at("/estimates/0");
      assertThat(number(snips, "/value")).isCloseTo(1, within(1e-12));
      assertThat(number(snips, "/upper")).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void sndrsIntervalIsCentredOnSndr() throws IOException {
    // The weights average 2.5, which sets SNDR apart from DR.
    Path log = log(90, row -> row % 5 + ",a" + row % 2 + "," + row * row % 7 + ",0.2");

    JsonNode both =
        evaluation(log, "--target", "uniform", "--estimators", "sndr,dr").get("estimates");

    assertThat((number(both, "/0/lower") + number(both, "/0/upper")) / 2)
        .isCloseTo(number(both, "/0/value"), within(1e-12))
        .isNotCloseTo(number(both, "/1/value"), within(1e-6));
  }

  @Test
  void oppositeTargetsGetDifferentEstimatesOrAreCalledBlind() throws IOException {
    Path log =
        log(
            400,
            row -> row % 5 + ",a" + row % 2 + "," + (row % 2 == 0 && row % 7 > 0 ? 1 : 0) + ",0.5");
    Path good = file("good.csv", "action,probability\na0,0.9\na1,0.1\n");
    Path bad = file("bad.csv", "action,probability\na0,0.1\na1,0.9\n");

    JsonNode high = evaluation(log, "--target", good, "--estimators", ALL).get("estimates");
    JsonNode low = evaluation(log, "--target", bad, "--estimators", ALL).get("estimates");

    for (int i = 0; i < high.size(); i++) {
      double gap = number(high.get(i), "/value") - number(low.get(i), "/value");
      assertThat(high.get(i).required("blind_to_target").asBoolean())
          .as("%s", high.get(i))
          .isEqualTo(gap < 0.1);
    }
  }

  @Test
  void oneEmbeddingForAllActionsGivesTheLoggedMean() throws IOException {
    Path log = log(40, row -> row % 5 + ",a" + row % 2 + "," + (row % 4 == 0 ? 1 : 0) + ",0.5");
    Path target = file("target.csv", "action,probability\na0,0.9\na1,0.1\n");
    Path features = file("features.csv", "action,colour\na0,red\na1,red\n");

    JsonNode mips =
        evaluation(
            log,
            "--target",
            target,
            "--logging",
            "uniform",
            "--action-features",
            features,
            "--estimators",
            "mips");

    assertThat(number(mips, "/estimates/0/value")).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aTinyPropensityIsEvaluatedWithAWarning() throws IOException {
    Path log = log(1_000, row -> "0,a" + row % 2 + (row == 0 ? ",1,1e-6" : ",0,0.5"));

    JsonNode ips = evaluation(log, "--target", "uniform", "--estimators", "ips");

    assertThat(number(ips, "/estimates/0/value")).isCloseTo(500, within(1e-9));
    assertThat(ips.get("warnings").toString()).contains("A few rows carry the estimate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1e200,0.5", "1e100,1e-100", "1,1e-300", "1e-300,0.5"})
  void numbersNearTheEndsOfTheRangeAreNeverABug(String extreme) throws IOException {
    for (int every : new int[] {1, 9}) {
      Path log =
          log(30, row -> row % 5 + ",a" + row % 2 + "," + (row % every == 0 ? extreme : "0,0.5"));

      assertThat(
              evaluation(log, "--target", "uniform", "--estimators", "auto,ips,snips,dm,dr,chips")
                  .get("estimates"))
          .hasSize(6);
    }
  }

  @Test
  void sumsThatOverflowAreRefused() throws IOException {
    for (String row : new String[] {"a,1e308,1,1\n", "a,1,1,1e308\n"}) {
      Path log = file("log.csv", "action,reward,propensity,weight\n" + row.repeat(3));

      assertThat(Cli.refusal("evaluate", log, "--target", "uniform")).contains("Rescale");
    }
  }

  @Test
  void labelsStayTextInCsvAndHtml() throws IOException {
    Path log =
        file(
            "log.csv",
            "group,action,reward,propensity\n=1+1,<script>x(),1,1\n<script>y(),@a,0,1\n");
    Path report = folder.resolve("report.html");

    String csv =
        Cli.exiting(
            0,
            "evaluate",
            log,
            "--target",
            "uniform",
            "--by",
            "group",
            "--format",
            "csv",
            "--report",
            report);

    assertThat(csv).contains("\n'=1+1,").doesNotContain("\n=");
    assertThat(report)
        .content()
        .contains("&lt;script&gt;y()")
        .doesNotContain("<script>x()", "<script>y()");
  }

  private static void assertEveryIntervalHasWidth(JsonNode evaluation) {
    assertThat(evaluation.get("estimates")).hasSize(ALL.split(",", -1).length);
    for (JsonNode estimate : evaluation.get("estimates")) {
      assertThat(number(estimate, "/upper") - number(estimate, "/lower"))
          .as("%s", estimate)
          .isGreaterThan(1e-6);
    }
  }

  private Path log(int rows, IntFunction<String> row) throws IOException {
    return file(
        "log.csv",
        HEADER + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n")));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
