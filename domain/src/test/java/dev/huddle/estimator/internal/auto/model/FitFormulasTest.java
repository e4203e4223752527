package dev.huddle.estimator.internal.auto.model;

import static dev.huddle.estimator.internal.auto.model.Market.ACTIONS;
import static dev.huddle.estimator.internal.auto.model.Market.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.huddle.estimator.internal.auto.model.AdditiveModel.Effect;
import dev.huddle.estimator.internal.auto.model.Covariate.Plain;
import dev.huddle.estimator.internal.auto.model.Grouping.Cells;
import dev.huddle.log.LogSchema;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Fits to tallies with known means, against conjugate posteriors and ridge regression. */
class FitFormulasTest {
  /** Age less its mean, whose squares sum to 429 over the 36 pairs. */
  private static final Covariate AGE =
      new Covariate.Standard(new Covariate.Feature(0), 5.5, 1, 0, 11);

  private static final Term BY_ACTION =
      new Term(new Cells(new Factor.Whole(), ACTIONS), Plain.ONE, 1);
  private static final Term BY_CLUSTER = new Term(new Cells(new Factor.Given(3), 1), Plain.ONE, 1);
  private static final Term BY_POSITION =
      new Term(new Cells(new Factor.Position(2), 1), Plain.ONE, 1);
  private static final Term BY_CELL =
      new Term(new Cells(new Factor.Given(3), ACTIONS), Plain.ONE, 1);
  private static final Term AGE_BY_ACTION =
      new Term(new Cells(new Factor.Whole(), ACTIONS), AGE, 1);
  private static final List<Term> TERMS =
      List.of(BY_POSITION, BY_CELL, BY_CLUSTER, AGE_BY_ACTION, BY_ACTION);

  private final Pairs pairs = Market.logged().pairs();

  /** Every pair has this many rows, which scatter with this variance around its mean. */
  private Tally tally(double rows, double variance, ToDoubleBiFunction<Integer, Integer> mean) {
    double[] means = each(pairs, mean);
    return new Tally(
        pairs,
        each(pairs, (x, a) -> rows),
        Arrays.stream(means).map(each -> rows * each).toArray(),
        Arrays.stream(means).map(each -> rows * (each * each + variance)).sum());
  }

  private static Hypothesis trend(Link link) {
    return new Hypothesis(link, false, List.of(Plain.ONE, AGE), "follow age");
  }

  private static double usualMean(Link link, double rows, double mean) {
    return (rows * mean + link.mean(0) / 2) / (rows + 0.5);
  }

  @Test
  void slopesAreRidgeEstimatesAndCostTheirPriorsNats() {
    Fit fit = new Fit(trend(Link.IDENTITY), tally(2, 1, (x, a) -> 3 + 0.4 * (x - 5.5)));
    fit.assumeDispersion(50);
    double start = 3 * 72 / 72.5;
    double[] precision = {72 / 50.0 + 0.01, 2 * 429 / 50.0 + 2};
    double[] ridge = {
      (3 * 72 / 50.0 + start * 0.01) / precision[0], 0.4 * (precision[1] - 2) / precision[1]
    };

    assertThat(fit.stepSlopes()).isCloseTo(ridge[1], within(1e-12));
    assertThat(fit.stepSlopes()).isCloseTo(0, within(1e-12));
    assertThat(fit.model().slopes()).containsExactly(ridge, within(1e-12));
    assertThat(fit.means()).containsExactly(fit.model().predict(pairs), within(1e-12));
    assertThat(fit.complexity())
        .isCloseTo(
            ridge[1] * ridge[1] + Math.log(precision[0] * precision[1] * 0.5) / 2, within(1e-12));
  }

  @Test
  void aLongStepIsDampedAlongItsOwnDirection() {
    Fit fit =
        new Fit(
            new Hypothesis(Link.LOG, false, List.of(Plain.ONE, Plain.FIRST_CHOICE), ""),
            tally(1e4, 1, (x, a) -> (x + a) % 3 == 2 ? 3 : 0));

    // From the mean 1, Newton's step is −1 for the intercept and 3 for the slope.
    assertThat(fit.stepSlopes()).isCloseTo(3, within(1e-3));
    assertThat(fit.model().slopes())
        .containsExactly(new double[] {-(1 + Math.log(3)) / 3, 1 + Math.log(3)}, within(1e-3));
  }

  @Test
  void theDispersionIsTheResidualVarianceOverTheLinks() {
    Fit counts = new Fit(Candidates.unrelated(Link.LOG), tally(2, 5, (x, a) -> 4));
    double mean = usualMean(Link.LOG, 72, 4);
    double scatter = (5 + Math.pow(4 - mean, 2)) / mean;

    assertThat(counts.dispersion()).isCloseTo(scatter * 72 / 71, within(1e-12));
    counts.estimateDispersion(11);
    assertThat(counts.dispersion()).isCloseTo(scatter * 72 / 60, within(1e-12));
    counts.estimateDispersion(500);
    assertThat(counts.dispersion()).isCloseTo(scatter * 10, within(1e-12));
    assertThat(new Fit(Candidates.unrelated(Link.LOGIT), tally(2, 5, (x, a) -> 0.2)).dispersion())
        .isOne();
    assertThat(new Fit(Candidates.unrelated(Link.IDENTITY), tally(2, 0, (x, a) -> 0)).dispersion())
        .isEqualTo(1e-6);
  }

  @Test
  void aSignalHoldsTheLikelihoodsFirstThreeDerivatives() {
    Fit fit = new Fit(Candidates.unrelated(Link.LOGIT), tally(2, 0, (x, a) -> 0.1 + 0.1 * a));
    fit.assumeDispersion(3);
    double mean = usualMean(Link.LOGIT, 72, 0.2);

    Signal signal =
        fit.signal(new Term(new Cells(new Factor.Given(4), ACTIONS), new Covariate.Feature(0), 0));

    // Group 5 is action 2 at ages 4 to 7, whose powers sum to 22, 126 and 748. Group 9 is empty.
    assertThat(signal.slopes()[5]).isCloseTo(2 * 22 * (0.3 - mean) / 3, within(1e-12));
    assertThat(signal.curvatures()[5]).isCloseTo(2 * 126 * mean * (1 - mean) / 3, within(1e-12));
    assertThat(signal.skews()[5]).isCloseTo((1 - 2 * mean) * 748 / 126, within(1e-12));
    assertThat(signal.skews()[9]).isZero();
  }

  /** These are the normal, gamma–Poisson and beta–binomial posterior means. */
  @ParameterizedTest
  @EnumSource(Link.class)
  void anEffectEndsAtTheConjugatePosteriorMeanAndCanBeTakenBack(Link link) {
    Fit fit = new Fit(Candidates.unrelated(link), tally(2, 0, (x, a) -> 0.05 + 0.25 * a));
    fit.assumeDispersion(2);
    double usual = usualMean(link, 72, 0.3);
    double pseudoRows = 1 / (0.4 * link.variance(usual));
    Effect effect = fit.respread(fit.add(BY_ACTION, 9), 0.4);
    for (int step = 0; step < 12; step++) {
      fit.step(effect, fit.signal(BY_ACTION));
      fit.relinearise();
    }

    assertThat(fit.effects()).containsExactly(effect);
    assertThat(fit.means())
        .containsExactly(
            each(
                pairs, (x, a) -> (12 * (0.05 + 0.25 * a) + pseudoRows * usual) / (12 + pseudoRows)),
            within(1e-10));
    fit.remove(effect);
    fit.relinearise();
    assertThat(fit.means()).containsOnly(new double[] {usual}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"IDENTITY, 0", "LOG, 1"})
  void oneStepSolvesAnExactCurveAndItsCostGivesTheEvidence(Link link, double skew) {
    Tally tally = tally(2, 0, (x, a) -> a == 2 ? 0.9 : 0.3);
    Fit fit = new Fit(Candidates.unrelated(link), tally);
    fit.assumeDispersion(1);
    double usual = usualMean(link, 72, 0.5);
    double lossBefore = tally.loss(link, fit.means());
    Term withAnEmptyGroup = new Term(new Cells(new Factor.Whole(), ACTIONS + 1), Plain.ONE, 1.5);
    Effect effect = fit.add(withAnEmptyGroup, 0.4);
    double pseudoRows = 1 / (0.4 * link.variance(usual));
    double top = link.eta((24 * 0.9 + pseudoRows * usual) / (24 + pseudoRows)) - link.eta(usual);

    assertThat(fit.step(effect, fit.signal(withAnEmptyGroup))).isCloseTo(top, within(1e-12));
    // Until the means are recomputed, the residuals follow the step to first order.
    assertThat(fit.signal(withAnEmptyGroup).slopes()[2])
        .isCloseTo(24 * (0.9 - usual - link.variance(usual) * top), within(1e-10));
    for (int step = 0; step < 8; step++) {
      fit.relinearise();
      fit.step(effect, fit.signal(withAnEmptyGroup));
    }
    double intercept =
        Math.log(2 * Arrays.stream(fit.means()).map(link::variance).sum() + 0.01) / 2;
    double evidence =
        DoubleStream.of(0.3, 0.3, 0.9)
            .map(
                mean ->
                    Quadrature.evidence(24 * (mean - usual), 24 * link.variance(usual), skew, 0.4))
            .sum();
    assertThat(lossBefore - tally.loss(link, fit.means()) - (fit.complexity() - intercept - 1.5))
        .isCloseTo(evidence, within(2e-3));
  }

  private static double planted(int x, int action) {
    return new double[] {-1.5, 0.3, 1.2}[action]
        + new double[] {0.6, -0.6, 0}[x / 4]
        + 0.1 * (x - 5.5) * (action - 1);
  }

  @ParameterizedTest
  @EnumSource(Link.class)
  void theSearchFindsThePlantedTermsAndARefitFindsOtherCoefficients(Link link) {
    List<Term> terms = List.of(BY_CLUSTER, AGE_BY_ACTION, BY_ACTION);
    Tally tally = tally(2_000, 1, (x, a) -> link.mean(planted(x, a)));
    Tally reversed = tally(2_000, 1, (x, a) -> link.mean(1 - planted(x, a)));

    Fit fit = Search.run(Candidates.unrelated(link), terms, tally);

    assertThat(fit.effects())
        .extracting(Effect::term)
        .startsWith(BY_ACTION)
        .contains(BY_CLUSTER, AGE_BY_ACTION)
        .doesNotHaveDuplicates();
    assertThat(fit.model().predict(pairs)).containsExactly(fit.means(), within(1e-9));
    // Both stop after a few sweeps, short of convergence where strong terms are entangled.
    assertThat(explained(link, tally, fit.means())).isGreaterThan(0.99);
    assertThat(explained(link, reversed, Search.refit(fit, reversed).predict(pairs)))
        .isGreaterThan(0.99);
  }

  /** The share of the deviance, of pairs with equally many rows, that some means remove. */
  private double explained(Link link, Tally tally, double[] means) {
    double[] own = pairs.column(pair -> tally.sums()[pair] / tally.weights()[pair]);
    double overall = Arrays.stream(own).average().orElseThrow();
    double flat = tally.loss(link, pairs.column(pair -> overall));
    return (flat - tally.loss(link, means)) / (flat - tally.loss(link, own));
  }

  @Test
  void theSpreadAndTheDispersionAreThoseOfTheOneWayLayout() {
    Tally tally = tally(2, 1, (x, a) -> a - 1);

    Fit fit = Search.run(Candidates.unrelated(Link.IDENTITY), TERMS, tally);

    // The actions' means have the mean square 2/3, of which φ/24 is noise. About 4 of 72 rows are
    // spent.
    assertThat(fit.effects()).extracting(Effect::term).containsExactly(BY_ACTION);
    assertThat(fit.dispersion()).isCloseTo(72 / 68.2, withinPercentage(1));
    assertThat(fit.effects().get(0).spread()).isCloseTo(2 / 3.0 - 1.67 / 24, withinPercentage(1));
    assertThat(Search.refit(fit, tally).predict(pairs)[0])
        .isCloseTo(
            (pairs.action(0) - 1) / (1 + fit.dispersion() / 24 / fit.effects().get(0).spread()),
            within(1e-9));
  }

  @Test
  void aTermIsTakenOnlyIfItsEvidencePaysItsPrice() {
    Tally tally = tally(2, 1, (x, a) -> (a - 1) / 2.0);
    // Each mean has z² = 24 · (1/6)/φ on average, and the three give 3(z² − 1 − log z²)/2 nats.
    double z2 = 4 / (7 / 6.0 * 72 / 71);
    double evidence = 1.5 * (z2 - 1 - Math.log(z2));
    Hypothesis none = Candidates.unrelated(Link.IDENTITY);

    assertThat(
            Search.run(
                    none,
                    List.of(new Term(BY_ACTION.grouping(), Plain.ONE, evidence - 0.05)),
                    tally)
                .effects())
        .hasSize(1);
    assertThat(
            Search.run(
                    none,
                    List.of(new Term(BY_ACTION.grouping(), Plain.ONE, evidence + 0.05)),
                    tally)
                .effects())
        .isEmpty();
  }

  @Test
  void rivalTermsReachTheMeansAndIdleOnesStayOut() {
    Tally tally = tally(200, 1, (x, a) -> (a - 1) + (x / 4 - 1));

    Fit fit = Search.run(Candidates.unrelated(Link.IDENTITY), TERMS, tally);

    assertThat(fit.means())
        .containsExactly(each(pairs, (x, a) -> (a - 1) + (x / 4 - 1)), within(0.01));
    assertThat(fit.effects())
        .extracting(Effect::term)
        .doesNotContain(BY_POSITION, AGE_BY_ACTION)
        .doesNotHaveDuplicates();
  }

  @Test
  void steepSlopesSettleWithoutAnyTerm() {
    Tally tally = tally(2_000, 1, (x, a) -> Link.LOGIT.mean(0.9 * (x - 5.5) - 2));

    Fit fit = Search.run(trend(Link.LOGIT), List.of(), tally);

    assertThat(fit.model().slopes()).containsExactly(new double[] {-2, 0.9}, within(0.005));
    assertThat(Search.refit(fit, tally).slopes())
        .containsExactly(fit.model().slopes(), within(1e-12));
  }

  /**
   * For a normal slope with information I, the odds are exp(z²k/2)·√(1 − k), with k = τ²I/(1 +
   * τ²I).
   */
  @Test
  void hypothesesShareByTheirBayesFactorsAndHopelessOnesAreLeftOut() {
    RewardScale scale = new RewardScale(Link.IDENTITY, 0, 1, -9, 9, 9, 1);
    List<Hypothesis> both = List.of(Candidates.unrelated(Link.IDENTITY), trend(Link.IDENTITY));
    Tally faint = tally(200, 4, (x, a) -> 0.024 * (x - 5.5));
    double information = 200 * 429 / 4.0;
    double kept = information / (2 + information);
    double odds = Math.exp(0.024 * 0.024 * information * kept / 2) * Math.sqrt(1 - kept);

    Posterior posterior = Posterior.of(both, List.of(), faint, scale);

    assertThat(posterior.members())
        .extracting(each -> each.fit().model().hypothesis())
        .containsExactly(both.get(1), both.get(0));
    assertThat(posterior.members().get(0).share()).isCloseTo(odds / (1 + odds), within(0.002));
    assertThat(posterior.refit(List.of(faint)).get(0).predict(pairs))
        .containsExactly(
            each(pairs, (x, a) -> odds / (1 + odds) * 0.024 * (x - 5.5)), within(0.001));
    assertThat(Posterior.of(both, List.of(), tally(200, 4, (x, a) -> 0), scale).members())
        .extracting(Posterior.Member::share)
        .containsExactly(1.0);
  }

  @Test
  void theNotesNameTheLikeliestModelAndItsTerms() {
    Term firstChoice = new Term(new Cells(new Factor.Whole(), 1), Plain.FIRST_CHOICE, 1);

    assertThat(notes().get(0)).contains("rewards follow age (75% of the evidence)");
    assertThat(notes().get(1)).startsWith("No cluster, action or feature");
    assertThat(notes(feature(2), BY_CELL, firstChoice, feature(0), feature(2), feature(1)).get(1))
        .contains(
            "effects for your 3 clusters by action, the target's first choice, f2, f0, f1, each");
    assertThat(notes(feature(0), feature(1), feature(2), feature(3)).get(1))
        .contains("effects for 4 features, each");
  }

  private static Term feature(int index) {
    return new Term(
        BY_ACTION.grouping(), new Covariate.Standard(new Covariate.Feature(index), 0, 1, 0, 1), 1);
  }

  private List<String> notes(Term... terms) {
    Fit fit = new Fit(trend(Link.LOGIT), Market.tally());
    Stream.of(terms).forEach(term -> fit.add(term, 1));
    return ModelNotes.of(
        new Posterior(List.of(new Posterior.Member(fit, 0.75)), Market.SCALE),
        LogSchema.of(List.of("a"), List.of("f0", "f1", "f2", "f3")));
  }
}
