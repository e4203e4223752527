package dev.huddle.estimator.internal.auto.model;

import static dev.huddle.estimator.internal.auto.model.Market.LOG;
import static dev.huddle.log.Input.CLUSTERS;
import static dev.huddle.log.Input.LOGGING_DISTRIBUTION;
import static dev.huddle.log.Input.PREDICTIONS;
import static dev.huddle.log.Input.PROPENSITY;
import static dev.huddle.log.Input.TARGET_DISTRIBUTION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.estimator.internal.auto.model.Covariate.Plain;
import dev.huddle.log.Batch;
import dev.huddle.log.Distribution;
import dev.huddle.log.LogSchema;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which terms and hypotheses each of a log's inputs opens. */
class CandidatesTest {
  private static final LogSchema FULL =
      Market.schema(PROPENSITY, TARGET_DISTRIBUTION, LOGGING_DISTRIBUTION, PREDICTIONS, CLUSTERS)
          .withPositions(List.of("top", "bottom"));
  private static final LogSchema BARE = Market.schema(PROPENSITY);

  private static Candidates of(LogSchema schema) {
    return new Candidates(schema, LOG, Market.TREE, Market.tally());
  }

  private static List<String> levels(Candidates candidates) {
    return candidates.terms().stream()
        .filter(term -> term.covariate() == Plain.ONE)
        .map(term -> term.grouping().describe())
        .toList();
  }

  private static List<String> views(LogSchema schema, RewardScale scale) {
    return of(schema).hypotheses(scale).stream().map(Hypothesis::description).toList();
  }

  @Test
  void eachWayToSortRowsIsATermAloneAndByAction() {
    List<String> always =
        List.of(
            "action",
            "2 clusters",
            "2 clusters by action",
            "12 distinct contexts",
            "12 distinct contexts by action",
            "bands of the target's probability");

    assertThat(levels(of(BARE))).isEqualTo(always);
    assertThat(levels(of(FULL)).stream().filter(name -> !always.contains(name)))
        .containsExactly(
            "your 3 clusters",
            "your 3 clusters by action",
            "position",
            "position by action",
            "bands of the importance weight");
    assertThat(levels(of(FULL.withEstimatedPropensities())))
        .doesNotContain("bands of the importance weight");
    assertThat(of(FULL).terms()).extracting(Term::covariate).contains(Plain.FIRST_CHOICE);
    assertThat(of(BARE).terms()).extracting(Term::covariate).doesNotContain(Plain.FIRST_CHOICE);
  }

  @ParameterizedTest
  @CsvSource({"36, true", "35, false"})
  void contextsAreTermsOnlyIfTheyHaveThreeRowsEach(int rows, boolean offered) {
    Batch some = LOG.select(IntStream.range(0, rows).toArray());

    assertThat(
            levels(new Candidates(BARE, some, Market.TREE, Market.tally()))
                .contains("12 distinct contexts"))
        .isEqualTo(offered);
  }

  @Test
  void aFeaturePaysForItsRivalsAndAHugeTableIsNotOffered() {
    assertThat(of(BARE).terms().stream().filter(term -> !term.isLevel()).map(Term::price))
        .hasSize(4)
        .containsOnly(1 + Math.log(2) / 2);
    LogSchema wide =
        LogSchema.of(LogSchema.numbered("a", 1 << 16), List.of("age", "spend"), PROPENSITY);
    assertThat(levels(of(wide)))
        .contains("2 clusters by action")
        .doesNotContain("12 distinct contexts by action");
  }

  @Test
  void eachScoreIsAHypothesisAndSoIsTheirBlend() {
    RewardScale additive = new RewardScale(Link.IDENTITY, 0, 1, 2, 5, 5, 1);

    assertThat(views(FULL, Market.SCALE))
        .containsExactly(
            "follow no steady trend in the policies' scores",
            "follow the target's scores",
            "follow how the target's scores vary within clusters",
            "follow the logging policy's scores",
            "follow your predictions",
            "follow a blend of scores",
            "are in proportion to the target's probability",
            "follow a curve in the target's probability");
    assertThat(of(FULL).hypotheses(Market.SCALE).get(5).slopes()).hasSize(6);
    assertThat(views(BARE, additive))
        .containsExactly(
            "follow no steady trend in the policies' scores",
            "follow the target's scores",
            "follow a blend of scores");
  }

  @Test
  void aUniformTargetHasNoScoreToFollow() {
    Batch uniform =
        LOG.withContexts(LOG.contexts().withTarget(x -> Distribution.uniform(Market.ACTIONS)));
    Scene scene = Scene.of(uniform.contexts(), Market.ACTIONS, Market.TREE, true);
    Tally tally =
        Tally.of(
            LoggedPairs.of(scene, uniform, Market.ALL_ROWS), uniform, Market.SCALE, row -> true);
    LogSchema schema = Market.schema(PROPENSITY, TARGET_DISTRIBUTION, LOGGING_DISTRIBUTION);

    assertThat(new Candidates(schema, uniform, Market.TREE, tally).hypotheses(Market.SCALE))
        .extracting(Hypothesis::description)
        .containsExactly(
            "follow no steady trend in the policies' scores", "follow the logging policy's scores");
  }

  @Test
  void personalScoresAreCentredWithinTheUsersClustersOrElseTheTrees() {
    assertPersonal(FULL, x -> x / 4);
    assertPersonal(Market.schema(PROPENSITY, TARGET_DISTRIBUTION), x -> x / 6);
  }

  private static void assertPersonal(LogSchema schema, IntUnaryOperator cluster) {
    Covariate personal =
        ((Covariate.Standard) of(schema).hypotheses(Market.SCALE).get(2).slopes().get(1)).raw();
    Pairs pairs = Market.logged().pairs();
    double[] expected =
        Market.each(
            pairs,
            (x, a) -> {
              int[] peers =
                  IntStream.of(Market.ALL_ROWS)
                      .filter(row -> cluster.applyAsInt(LOG.context(row)) == cluster.applyAsInt(x))
                      .toArray();
              return centred(x, a)
                  - IntStream.of(peers)
                          .mapToDouble(row -> LOG.weight(row) * centred(LOG.context(row), a))
                          .sum()
                      / IntStream.of(peers).mapToDouble(LOG::weight).sum();
            });

    assertThat(pairs.values(personal)).containsExactly(expected, within(Market.ROUNDING));
  }

  private static double centred(int x, int action) {
    return Market.score(Market.target(x, action)) - Market.meanScore(x);
  }
}
