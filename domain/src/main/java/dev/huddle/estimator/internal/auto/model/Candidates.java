package dev.huddle.estimator.internal.auto.model;

import dev.huddle.estimator.internal.auto.model.Covariate.Plain;
import dev.huddle.estimator.internal.auto.model.Covariate.Standard;
import dev.huddle.estimator.internal.auto.model.Grouping.Cells;
import dev.huddle.log.Batch;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms and the hypotheses that a log's inputs allow. None of this looks at a reward. */
record Candidates(LogSchema schema, Batch sample, ClusterTree tree, Tally tally) {
  /** Bounds the coefficients of one term. */
  private static final int MOST_GROUPS = 1 << 17;

  /** Contexts have effects of their own if they repeat at least this often. */
  private static final int LEAST_REPEATS = 3;

  /** The price of a term that has few rivals. */
  private static final double PRICE = 1;

  /** The price of a term that follows a policy, whose noise moves the estimate the most. */
  private static final double POLICY_PRICE = 2.5;

  /** The most clusters within which the target's scores are compared. */
  private static final int SCORE_CLUSTERS = 27;

  /** Bounds the pairs from which the typical scores are taken. */
  private static final int SCORE_PAIRS = 1 << 21;

  private static final Factor WHOLE = new Factor.Whole();

  List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Factor factor : factors()) {
      groupings(factor)
          .filter(grouping -> grouping.count() > 1)
          .forEach(grouping -> terms.add(new Term(grouping, Plain.ONE, PRICE)));
    }
    int dimensions = sample.contexts().features().dimensions();
    List<Covariate> features =
        IntStream.range(0, dimensions)
            .mapToObj(dimension -> standard(new Covariate.Feature(dimension)))
            .flatMap(Optional::stream)
            .toList();
    for (Covariate feature : features) {
      double price = PRICE + Math.log(features.size()) / 2;
      groupings(WHOLE).forEach(grouping -> terms.add(new Term(grouping, feature, price)));
    }
    policyGroupings().forEach(grouping -> terms.add(new Term(grouping, Plain.ONE, POLICY_PRICE)));
    if (schema.has(Input.TARGET_DISTRIBUTION)) {
      terms.add(new Term(new Cells(WHOLE, 1), Plain.FIRST_CHOICE, PRICE));
    }
    return terms;
  }

  private List<Grouping> policyGroupings() {
    List<Grouping> groupings = new ArrayList<>();
    groupings.add(new Grouping.Bands(Plain.TARGET_SCORE, "bands of the target's probability"));
    if (knowsLogging()) {
      groupings.add(new Grouping.Bands(Plain.LOG_WEIGHT, "bands of the importance weight"));
    }
    return groupings;
  }

  /**
   * Estimated probabilities are higher for the actions that were logged, so no model reads them.
   */
  private boolean knowsLogging() {
    return schema.has(Input.LOGGING_DISTRIBUTION) && !schema.propensitiesEstimated();
  }

  /** The hypothesis that knows nothing of the policies. */
  static Hypothesis unrelated(Link link) {
    return new Hypothesis(
        link, false, List.of(Plain.ONE), "follow no steady trend in the policies' scores");
  }

  List<Hypothesis> hypotheses(RewardScale scale) {
    Link link = scale.link();
    List<Hypothesis> hypotheses = new ArrayList<>(List.of(unrelated(link)));
    List<Covariate> all = new ArrayList<>(List.of(Plain.ONE));
    for (Lead lead : leads(scale)) {
      standard(lead.covariate())
          .ifPresent(
              slope -> {
                all.add(slope);
                hypotheses.add(
                    new Hypothesis(
                        link, false, List.of(Plain.ONE, slope), "follow " + lead.name()));
              });
    }
    standard(Plain.TARGET).ifPresent(all::add);
    if (all.size() > 2) {
      hypotheses.add(new Hypothesis(link, false, List.copyOf(all), "follow a blend of scores"));
    }
    if (link != Link.IDENTITY && standard(Plain.TARGET_SCORE).isPresent()) {
      hypotheses.addAll(proportional());
    }
    return hypotheses;
  }

  /**
   * The curve keeps the many unlikely actions from speaking for the target's rarely logged best.
   */
  private List<Hypothesis> proportional() {
    Hypothesis straight =
        new Hypothesis(
            Link.LOG, true, List.of(Plain.ONE), "are in proportion to the target's probability");
    Optional<Hypothesis> curved =
        standard(Plain.TARGET)
            .map(
                bend ->
                    new Hypothesis(
                        Link.LOG,
                        true,
                        List.of(Plain.ONE, bend),
                        "follow a curve in the target's probability"));
    return Stream.concat(Stream.of(straight), curved.stream()).toList();
  }

  private record Lead(Covariate covariate, String name) {}

  private List<Lead> leads(RewardScale scale) {
    List<Lead> leads = new ArrayList<>();
    leads.add(new Lead(Plain.TARGET_SCORE, "the target's scores"));
    if (schema.has(Input.TARGET_DISTRIBUTION)) {
      leads.add(new Lead(personal(), "how the target's scores vary within clusters"));
    }
    if (knowsLogging()) {
      leads.add(new Lead(Plain.LOGGING_SCORE, "the logging policy's scores"));
    }
    if (schema.has(Input.PREDICTIONS)) {
      leads.add(new Lead(new Covariate.Predicted(scale), "your predictions"));
    }
    return leads;
  }

  private List<Factor> factors() {
    List<Factor> factors = new ArrayList<>(List.of(WHOLE));
    if (schema.has(Input.CLUSTERS)) {
      factors.add(new Factor.Given(schema.clusters().size()));
    }
    if (schema.positions().size() > 1) {
      factors.add(new Factor.Position(schema.positions().size()));
    }
    factors.addAll(tree.levels());
    Factor.Repeated repeated = Factor.Repeated.in(sample);
    int distinct = repeated.hashes().length;
    if (distinct > tree.leaves().size() && distinct <= sample.size() / LEAST_REPEATS) {
      factors.add(repeated);
    }
    return factors;
  }

  private Stream<Cells> groupings(Factor factor) {
    return IntStream.of(1, schema.actions().size())
        .distinct()
        .mapToObj(actions -> new Cells(factor, actions))
        .filter(grouping -> grouping.count() <= MOST_GROUPS);
  }

  private Optional<Covariate> standard(Covariate raw) {
    Standard standard = Standard.of(raw, tally.pairs(), tally.weights());
    return standard.varies() ? Optional.of(standard) : Optional.empty();
  }

  /** Clusters fine enough to be pure, and coarse enough that most cells hold many rows. */
  private Cells cells() {
    int actions = schema.actions().size();
    Stream<Factor> given =
        schema.has(Input.CLUSTERS)
            ? Stream.of(new Factor.Given(schema.clusters().size()))
            : Stream.empty();
    return Stream.concat(given, tree.levels().stream().filter(l -> l.count() <= SCORE_CLUSTERS))
        .map(factor -> new Cells(factor, actions))
        .filter(grouping -> grouping.count() <= MOST_GROUPS)
        .findFirst()
        .orElse(new Cells(WHOLE, actions));
  }

  private Covariate personal() {
    Cells cells = cells();
    Scene scene = tally.pairs().scene();
    int actions = scene.actions();
    double[] weights = sample.contextWeights();
    double[] typical = new double[(int) cells.count()];
    double[] totals = new double[cells.factor().count()];
    double[] probabilities = new double[actions];
    int stride = (int) (1 + (long) weights.length * actions / SCORE_PAIRS);
    for (int context = 0; context < weights.length; context += stride) {
      int cluster = cells.factor().classOf(scene, context);
      totals[cluster] += weights[context];
      Scene.spell(sample.contexts().target(context), probabilities);
      for (int action = 0; action < actions; action++) {
        typical[cluster * actions + action] +=
            weights[context] * (scene.score(probabilities[action]) - scene.meanScores()[context]);
      }
    }
    for (int cell = 0; cell < typical.length; cell++) {
      typical[cell] = totals[cell / actions] > 0 ? typical[cell] / totals[cell / actions] : 0;
    }
    return new Covariate.Personal(cells, typical);
  }
}
