package dev.huddle.estimator.internal.auto.reward;

import dev.huddle.core.Seed;
import dev.huddle.estimator.Parts;
import dev.huddle.estimator.Predictions;
import dev.huddle.estimator.Predictor;
import dev.huddle.log.Batch;
import dev.huddle.log.Derived;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.model.spi.RewardScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * {@code auto}'s reward model: the {@link Ensemble}, stacked with the target's own probabilities.
 * As in targeted learning (van der Laan and Rubin, 2006), that last small regression is not shrunk,
 * so a gain that the shrunk models missed is put back.
 */
public final class TargetedModel implements Derived<RowPredictions> {
  /** A mean under a policy takes this many actions for each row at most, and samples beyond it. */
  static final int PAIRS_PER_ROW = 64;

  private static final long serialVersionUID = 1L;
  private static final int LARGE_SAMPLE = 50_000;

  private final Ensemble ensemble;
  private final Stack shared;
  private final Stack targeted;
  private final TargetScores targetScores;
  private final Distribution loggedMix;
  private final boolean knowsLogging;
  private final Seed seed;
  private final Predictor predictor = new SharedPredictor(this);

  /** A model, with its view of the rows that its stack was fitted on, in the model's units. */
  public static final class Fitted {
    private final TargetedModel model;
    private final Ensemble.Fitted base;
    private final List<Stack.Column> columns;
    private final double[] predicted;
    private final double[] excess;
    private final List<String> notes;

    private Fitted(Parts parts) {
      base = parts.shared(new Ensemble.Fitting());
      TargetScores scores =
          new TargetScores(
              base.ensemble().actions(), parts.schema().has(Input.TARGET_DISTRIBUTION));
      Batch rows = parts.sample().select(base.rows());
      excess = new double[rows.size()];
      if (parts.schema().has(Input.PROPENSITY)) {
        Arrays.setAll(excess, row -> rows.targetPropensity(row) / rows.propensity(row) - 1);
      }
      columns = new ArrayList<>(base.columns());
      columns.addAll(scores.columns(rows));
      Stack stack =
          TargetScores.fit(base.ensemble().scale(), columns, base.rewards(), base.weights());
      model = new TargetedModel(parts, base, stack, scores);
      predicted = stack.predict(columns(), rows.size());
      notes = ModelNotes.of(base.ensemble(), stack, parts.schema());
    }

    public TargetedModel model() {
      return model;
    }

    /** As {@link RowPredictions#columns}. */
    public double[][] columns() {
      return columns.stream().map(Stack.Column::values).toArray(double[][]::new);
    }

    public double[] predicted() {
      return predicted;
    }

    public double[] rewards() {
      return base.rewards();
    }

    /** Each row's weight in the fit. */
    public double[] weights() {
      return base.weights();
    }

    public List<String> notes() {
      return notes;
    }

    /**
     * The weight that the model's estimate of the lift puts on a row's residual, as slopes of the
     * columns and then a constant. It is the part of w − 1 that the columns explain.
     */
    public double[] influence() {
      return model.targeted.influence(columns, predicted, rewards(), weights(), excess);
    }
  }

  private record Fitting() implements Parts.Recipe<Fitted> {
    @Override
    public Fitted fit(Parts parts) {
      return new Fitted(parts);
    }
  }

  private TargetedModel(Parts parts, Ensemble.Fitted base, Stack targeted, TargetScores scores) {
    LogSchema schema = parts.schema();
    this.ensemble = base.ensemble();
    this.shared = base.stack();
    this.targeted = targeted;
    this.targetScores = scores;
    this.loggedMix = loggedMix(parts.sample(), ensemble.actions());
    this.knowsLogging =
        scores.hasDistribution()
            && schema.has(Input.LOGGING_DISTRIBUTION)
            && !schema.propensitiesEstimated();
    this.seed = parts.seed("actions");
  }

  public static Fitted fit(Parts parts) {
    return parts.shared(new Fitting());
  }

  /** Whether the sample has so many contexts that each further fit would be felt. */
  public static boolean isLarge(Parts parts) {
    return parts.sample().contexts().size() > LARGE_SAMPLE;
  }

  public RewardScale scale() {
    return ensemble.scale();
  }

  public boolean knowsTarget() {
    return targetScores.hasDistribution();
  }

  /** Whether {@link RowPredictions#underLogging} is filled. */
  public boolean knowsLogging() {
    return knowsLogging;
  }

  /** The stack that knows no target, in the rewards' own units, for other estimators to share. */
  public Predictor predictor() {
    return predictor;
  }

  @Override
  public RowPredictions compute(Batch batch) {
    Predicting predicting = new Predicting(batch);
    ensemble.walk(batch, predicting);
    return predicting.out;
  }

  @Override
  public RowPredictions select(Batch whole, int[] rows, Batch selection) {
    return whole.derive(this).select(rows);
  }

  private static Distribution loggedMix(Batch sample, int actions) {
    double[] shares = new double[actions];
    for (int row = 0; row < sample.size(); row++) {
      shares[sample.action(row)] += 1.0 / sample.size();
    }
    return Distribution.of(shares);
  }

  private record SharedPredictor(TargetedModel model) implements Predictor {
    @Override
    public Predictions compute(Batch batch) {
      RowPredictions.Means means = batch.derive(model).shared();
      return new Predictions(rewards(means.logged()), rewards(means.direct()));
    }

    private double[] rewards(double[] means) {
      RewardScale scale = model.scale();
      double[] rewards = new double[means.length];
      for (int row = 0; row < rewards.length; row++) {
        rewards[row] = scale.toReward(means[row]);
      }
      return rewards;
    }
  }

  private final class Predicting implements FoldWalk.Reader {
    private final Batch batch;
    private final RowPredictions out;
    private final TargetScores.Summary[] summaries;
    private final ActionSampler[] targetSamplers;
    private final ActionSampler[] loggingSamplers;
    private double[][] columns = new double[TargetScores.COLUMNS][0];

    Predicting(Batch batch) {
      this.batch = batch;
      out = RowPredictions.blank(batch.size());
      summaries = targetScores.summaries(batch.contexts());
      // A policy often has one distribution for each position.
      targetSamplers =
          new ActionSampler[ensemble.coding().factors().get(ContextCoding.POSITION).classes()];
      loggingSamplers = targetSamplers.clone();
      Arrays.setAll(targetSamplers, position -> new ActionSampler());
      Arrays.setAll(loggingSamplers, position -> new ActionSampler());
    }

    /** Both policies are sampled from the same start, so equal ones get equal means. */
    @Override
    public void widen(PairBlock block, int context, int firstRow, int rows) {
      int budget = (int) Math.min((long) PAIRS_PER_ROW * rows, ensemble.actions());
      int position = batch.contexts().position(context);
      double start = seed.uniform(batch.id(firstRow));
      targetSamplers[position].visit(
          knowsTarget() ? batch.contexts().target(context) : loggedMix,
          budget,
          start,
          (action, mass) -> {
            int pair = block.find(context, action);
            block.targetMass[pair] += mass;
          });
      if (knowsLogging) {
        loggingSamplers[position].visit(
            batch.contexts().logging(context),
            budget,
            start,
            (action, mass) -> {
              int pair = block.find(context, action);
              block.loggingMass[pair] += mass;
            });
      }
    }

    @Override
    public void read(int fold, PairBlock block, FoldWalk.Logged logged) {
      if (columns[0].length < block.size) {
        columns = new double[columns.length][block.context.length];
      }
      ensemble.score(batch, fold, block, columns);
      double[] sharedMeans = shared.predict(columns, block.size);
      double[] targetedMeans = sharedMeans;
      if (knowsTarget()) {
        for (int pair = 0; pair < block.size; pair++) {
          int context = block.context[pair];
          setTarget(
              columns,
              pair,
              context,
              batch.contexts().target(context).probability(block.action[pair]));
        }
        targetedMeans = targeted.predict(columns, block.size);
      }
      double[][] byRow = new double[columns.length][logged.size];
      for (int i = 0, first = 0; i < logged.size; i++) {
        int row = logged.row[i];
        int group = logged.group[i];
        first = group == logged.group[first] ? first : i;
        copyOrTake(out.shared().direct(), logged, i, first, block, block.targetMass, sharedMeans);
        copyOrTake(
            out.targeted().direct(), logged, i, first, block, block.targetMass, targetedMeans);
        copyOrTake(out.underLogging(), logged, i, first, block, block.loggingMass, targetedMeans);
        out.shared().logged()[row] = sharedMeans[logged.pair[i]];
        for (int column = 0; column < columns.length; column++) {
          byRow[column][i] = columns[column][logged.pair[i]];
        }
        if (!knowsTarget()) {
          setTarget(byRow, i, batch.context(row), batch.targetPropensity(row));
        }
      }
      double[] ofRows = targeted.predict(byRow, logged.size);
      for (int i = 0; i < logged.size; i++) {
        out.targeted().logged()[logged.row[i]] = ofRows[i];
        for (int column = 0; column < columns.length; column++) {
          out.columns()[column][logged.row[i]] = byRow[column][i];
        }
      }
    }

    /** Takes a group's mean for its first row, and copies it for the others. */
    private void copyOrTake(
        double[] means,
        FoldWalk.Logged logged,
        int i,
        int first,
        PairBlock block,
        double[] masses,
        double[] values) {
      means[logged.row[i]] =
          i == first ? block.mean(logged.group[i], masses, values) : means[logged.row[first]];
    }

    private void setTarget(double[][] into, int at, int context, double probability) {
      into[TargetScores.SCORE][at] = targetScores.score(probability);
      into[TargetScores.PROBABILITY][at] = probability;
      into[TargetScores.MEAN_SCORE][at] = summaries[context].meanScore();
      into[TargetScores.FIRST_CHOICE][at] = summaries[context].firstChoice(probability);
    }
  }
}
