package dev.huddle.learn.internal;

import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.core.spi.Numbers;
import dev.huddle.decision.Candidate;
import dev.huddle.decision.Decider;
import dev.huddle.decision.Decision;
import dev.huddle.decision.MetricComparison;
import dev.huddle.decision.Question;
import dev.huddle.estimator.Interval;
import dev.huddle.estimator.Parts;
import dev.huddle.evaluation.Comparison;
import dev.huddle.evaluation.Quantity;
import dev.huddle.evaluation.internal.CountedRows;
import dev.huddle.evaluation.internal.FewerFeatures;
import dev.huddle.evaluation.internal.LogSample;
import dev.huddle.evaluation.internal.PreparedLog;
import dev.huddle.evaluation.internal.audit.Screening;
import dev.huddle.kinds.spi.LogKind;
import dev.huddle.learn.Condition;
import dev.huddle.learn.LearnedPolicy;
import dev.huddle.learn.PolicyTree;
import dev.huddle.log.Batch;
import dev.huddle.log.ExtraColumn;
import dev.huddle.log.Finding;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Provenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Splits a log by unit, fits a tree on one part, and evaluates it on the other. */
public final class Learning {
  private static final String TREE = "the tree";

  /** Bounds the scores held at once: rows times actions. */
  private static final int MOST_SCORES = 10_000_000;

  private final LearningSettings settings;
  private final Seed seed;
  private final Log whole;
  private final Log training;
  private final Log heldOut;
  private final double[] costs;
  private FeatureReader reader;

  private Learning(Log log, Map<String, ExtraColumn<?>> columns, LearningSettings settings) {
    LogSchema schema = log.schema();
    if (!LogKind.of(schema).hasActions()) {
      throw new InvalidInputException(
          "a tree takes one of a few actions, so it cannot be learned from slates or continuous actions");
    }
    if (schema.actions().size() < 2) {
      throw new InvalidInputException(
          "there is nothing to choose between: a policy needs at least two actions");
    }
    if (schema.positions().size() > 1) {
      throw new InvalidInputException(
          "the log has %d positions, and a tree would put the same action in all of them. Learn from the rows of one position"
              .formatted(schema.positions().size()));
    }
    this.settings = settings;
    seed = settings.evaluator.seed();
    costs = settings.costs(schema.actions());
    // A misspelt action is refused before the work starts.
    settings.untreated(schema.actions());
    settings.limits(schema.actions());
    reader = FeatureReader.of(schema, columns);
    whole = LogViews.uniform(CountedRows.of(log, seed));
    heldOut = LogViews.part(whole, seed.derive("held out"), 0, settings.heldOut);
    training = LogViews.part(whole, seed.derive("held out"), settings.heldOut, 1);
    if (heldOut.rows() < 2 || training.rows() < 2) {
      throw new InvalidInputException(
          "the log is too small to split: it has %s rows to learn from and %s to evaluate on"
              .formatted(Numbers.count(training.rows()), Numbers.count(heldOut.rows())));
    }
  }

  public static LearnedPolicy fromLog(
      Log log, Map<String, ExtraColumn<?>> columns, LearningSettings settings) {
    return new Learning(log, columns, settings).fromLog();
  }

  public static LearnedPolicy fromScores(
      Log scores, Map<String, ExtraColumn<?>> columns, LearningSettings settings) {
    return new Learning(scores, columns, settings).fromScores();
  }

  private LearnedPolicy fromLog() {
    PreparedLog prepared = PreparedLog.of(training, settings.evaluator.catalog(), seed);
    List<Finding> removals = prepared.screening().map(Screening::removals).orElse(List.of());
    List<String> leftOut =
        removals.stream().flatMap(finding -> finding.columns().stream()).toList();
    reader = reader.without(leftOut);
    ScoredRows rows = scored(prepared.parts());
    TreeFit fit = TreeFit.of(rows, settings);

    Log unseen =
        leftOut.isEmpty() ? heldOut : FewerFeatures.without(heldOut.schema(), leftOut).of(heldOut);
    Log marked = audited(unseen, fit.tree(), removals);
    Decision first = decide(marked, fit);
    Decision decision =
        changedQuestion(first, fit.tree())
            .map(finding -> decide(with(marked, finding), fit))
            .orElse(first);
    MetricComparison compared = decision.metrics().get(0);
    ScoredRows others = scored(PreparedLog.of(unseen, settings.evaluator.catalog(), seed).parts());
    LearnedPolicy.HeldOut worth =
        new LearnedPolicy.HeldOut(
            heldOut.rows(),
            value(compared.targets().get(0)),
            Optional.of(decision),
            fit.single().map(leaf -> single(leaf.action(), compared)),
            ShareCurve.of(fit.tree(), rows, others, settings));
    return policy(fit, worth, training.rows(), List.of(rows, others));
  }

  private LearnedPolicy fromScores() {
    ScoredRows rows = given(training);
    ScoredRows others = given(heldOut);
    TreeFit fit = TreeFit.of(rows, settings);
    double[] earned = others.earned(fit.tree());
    Optional<LearnedPolicy.SingleAction> single =
        fit.single()
            .map(
                leaf -> {
                  double[] alike = others.earned(leaf);
                  double[] lift =
                      IntStream.range(0, alike.length)
                          .mapToDouble(row -> earned[row] - alike[row])
                          .toArray();
                  return new LearnedPolicy.SingleAction(
                      leaf.action(), mean(others, alike), mean(others, lift));
                });
    LearnedPolicy.HeldOut worth =
        new LearnedPolicy.HeldOut(
            heldOut.rows(),
            mean(others, earned),
            Optional.empty(),
            single,
            ShareCurve.of(fit.tree(), rows, others, settings));
    ScoredRows all = given(whole);
    return policy(fit.again(all, settings), worth, whole.rows(), List.of(all));
  }

  /**
   * The held-out rows, marked so that the audit lowers the verdict if the action changed a column
   * that the tree asks about. Leaving that column out of the context would not mend the tree.
   */
  private Log audited(Log log, PolicyTree tree, List<Finding> removals) {
    List<String> asked = asked(tree);
    Provenance provenance = log.schema().provenance();
    provenance =
        provenance.withContext(
            provenance.context().stream()
                .map(
                    each ->
                        new Provenance.ContextColumn(
                            each.name(),
                            each.first(),
                            each.width(),
                            each.named() || asked.contains(each.name())))
                .toList());
    Log marked = LogViews.withSchema(log, log.schema().withProvenance(provenance));
    for (Finding removal : removals) {
      marked = with(marked, removal);
    }
    return marked;
  }

  /**
   * Such a column may do little harm as context, but a tree that asks about it can see the action.
   */
  private static Optional<Finding> changedQuestion(Decision decision, PolicyTree tree) {
    List<String> asked = asked(tree);
    return decision.metrics().get(0).targets().get(0).evaluation().verdict().findings().stream()
        .filter(finding -> finding.code().equals("context_changed"))
        .flatMap(finding -> finding.columns().stream())
        .filter(asked::contains)
        .findFirst()
        .map(
            column ->
                new Finding(
                    "policy_reads_later_column",
                    Finding.Severity.UNRELIABLE,
                    "The tree asks about '%s', which seems not to have been known before the action."
                        .formatted(column),
                    "Learn it again without that column.",
                    List.of(column)));
  }

  private static List<String> asked(PolicyTree tree) {
    return tree.conditions().stream().map(Condition::column).toList();
  }

  private static Log with(Log log, Finding finding) {
    return LogViews.withSchema(
        log, log.schema().withProvenance(log.schema().provenance().with(finding)));
  }

  private Decision decide(Log log, TreeFit fit) {
    Log net =
        LogViews.less(log, Arrays.stream(costs).map(cost -> settings.sign() * cost).toArray());
    Map<String, Log> targets = new LinkedHashMap<>();
    targets.put(TREE, LogViews.following(net, fit.tree(), reader));
    fit.single()
        .ifPresent(
            leaf -> targets.put("always " + leaf.action(), LogViews.following(net, leaf, reader)));
    String metric =
        settings.metric
            + (settings.costs.isEmpty() ? "" : settings.minimize ? " plus cost" : " less cost");
    return Decider.using(settings.evaluator)
        .withoutSegments()
        .withoutForecast()
        .decide(
            settings.minimize ? Question.create().minimize(metric) : Question.create(),
            Map.of(metric, targets));
  }

  private LearnedPolicy.SingleAction single(String action, MetricComparison compared) {
    Quantity tree = value(compared.targets().get(0));
    Quantity alike = value(compared.targets().get(1));
    double lift = tree.value() - alike.value();
    Optional<Interval> gap =
        compared.ranking().ranking().stream()
            .map(Comparison.Rank::behindBest)
            .flatMap(Optional::stream)
            .findFirst()
            .flatMap(Quantity::interval);
    return new LearnedPolicy.SingleAction(
        action,
        alike,
        new Quantity(
            lift, gap.map(ends -> lift < 0 ? new Interval(-ends.upper(), -ends.lower()) : ends)));
  }

  private static Quantity value(Candidate candidate) {
    return candidate
        .value()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the held-out rows give no estimate for "
                        + candidate.name()
                        + ". Log more rows, or hold out a larger share"));
  }

  private Quantity mean(ScoredRows rows, double[] scores) {
    double[] signed = Arrays.stream(scores).map(score -> settings.sign() * score).toArray();
    return new UnitMeans(rows.scores()).mean(signed, settings.evaluator.confidence());
  }

  private LearnedPolicy policy(
      TreeFit fit, LearnedPolicy.HeldOut worth, long available, List<ScoredRows> samples) {
    List<PolicyTree.Leaf> leaves = fit.tree().leaves();
    double total = samples.stream().mapToDouble(each -> each.scores().totalWeight()).sum();
    List<double[]> weights = samples.stream().map(each -> each.leafWeights(fit.tree())).toList();
    List<String> notes = new ArrayList<>(fit.notes());
    if (fit.training().rows() < available && !whole.schema().hasColumn(ExtraColumn.DRAWS)) {
      notes.add(
          "The search used a sample of %s of its %s rows."
              .formatted(Numbers.count(fit.training().rows()), Numbers.count(available)));
    }
    return new LearnedPolicy(
        fit.tree(),
        fit.training(),
        worth,
        IntStream.range(0, leaves.size())
            .mapToObj(
                leaf ->
                    new LearnedPolicy.LeafShare(
                        leaves.get(leaf).action(),
                        weights.stream().mapToDouble(each -> each[leaf]).sum() / total))
            .toList(),
        List.copyOf(notes));
  }

  private ScoredRows scored(Parts prepared) {
    Parts parts = parts(prepared.schema(), prepared.sample());
    return new ScoredRows(
        reader.read(parts.sample()), DoublyRobustScores.of(parts, settings.sign()).less(costs));
  }

  private ScoredRows given(Log log) {
    Parts parts = parts(log.schema(), LogSample.of(log, seed.derive("sample")));
    return new ScoredRows(
        reader.read(parts.sample()), DoublyRobustScores.given(parts, settings.sign()).less(costs));
  }

  private Parts parts(LogSchema schema, Batch sample) {
    Batch bounded =
        LogSample.thinned(sample, MOST_SCORES / schema.actions().size(), seed.derive("scored"));
    return new Parts(settings.evaluator.catalog(), schema, bounded, bounded.size(), seed);
  }
}
