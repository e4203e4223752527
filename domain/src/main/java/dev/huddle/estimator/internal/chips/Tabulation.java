package dev.huddle.estimator.internal.chips;

import dev.huddle.estimator.Labeller;
import dev.huddle.estimator.Parts;
import dev.huddle.estimator.Predictions;
import dev.huddle.estimator.Predictor;
import dev.huddle.estimator.internal.marginal.LoggedEmbeddings;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Derived;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a batch's rows into a {@link CellTable}. Variants with the same clusters share the work.
 *
 * @param model whose residuals stand in for the rewards, if any
 * @param embeddings which stand in for the actions, if any
 */
public record Tabulation(
    LogSchema schema,
    Labeller labeller,
    @Nullable Predictor model,
    @Nullable LoggedEmbeddings embeddings)
    implements Derived<CellTable>, Parts.Recipe<Tabulation> {

  /** The table of rewards by action. */
  public static Tabulation of(Parts parts, Labeller labeller) {
    return parts.shared(new Tabulation(parts.schema(), labeller, null, null));
  }

  Tabulation withResiduals(Predictor of) {
    return new Tabulation(schema, labeller, of, embeddings);
  }

  Tabulation byEmbedding(LoggedEmbeddings logged) {
    return new Tabulation(schema, labeller, model, logged);
  }

  @Override
  public Tabulation fit(Parts parts) {
    return this;
  }

  public CellTable empty() {
    int actions = schema.actions().size();
    return new CellTable(
        new CellTable.Shape(
            labeller.count(),
            schema.positions().size(),
            embeddings == null ? actions : schema.embeddings().count(),
            schema.has(Input.TARGET_DISTRIBUTION) ? actions : 0,
            schema.has(Input.LOGGING_DISTRIBUTION) ? actions : 0));
  }

  @Override
  public CellTable compute(Batch batch) {
    CellTable table = empty();
    table.count(batch);
    Group[] groups = addPolicies(table, batch);
    double[] ratios = schema.has(Input.PROPENSITY) ? batch.ratios() : new double[batch.size()];
    int[] columns = embeddings == null ? null : batch.derive(embeddings);
    Predictions predicted = model == null ? null : batch.derive(model);
    for (int row = 0; row < batch.size(); row++) {
      groups[batch.context(row)]
          .open(columns == null ? batch.action(row) : columns[row])
          .add(
              batch.weight(row),
              batch.reward(row) - (predicted == null ? 0 : predicted.logged()[row]),
              ratios[row],
              predicted == null ? 0 : predicted.direct()[row]);
    }
    return table;
  }

  /** Per-action probabilities that a policy gives, as probabilities of this table's columns. */
  double[] byColumn(double[] byAction) {
    if (embeddings == null || byAction.length == 0) {
      return byAction;
    }
    double[] byEmbedding = new double[schema.embeddings().count()];
    for (int action = 0; action < byAction.length; action++) {
      schema.embeddings().given(action).addTo(byEmbedding, byAction[action]);
    }
    return byEmbedding;
  }

  /** Adds each context's policies once, and returns the group of each context that has rows. */
  private Group[] addPolicies(CellTable table, Batch batch) {
    Contexts contexts = batch.contexts();
    int[] clusters = batch.derive(labeller);
    double[] weights = batch.contextWeights();
    Group[] groups = new Group[contexts.size()];
    for (int x = 0; x < groups.length; x++) {
      if (weights[x] > 0) {
        groups[x] = table.open(clusters[x], contexts.position(x));
        groups[x].add(contexts, x, weights[x]);
      }
    }
    return groups;
  }
}
