package dev.huddle.estimator.internal.parts;

import dev.huddle.estimator.Predictions;
import dev.huddle.estimator.Predictor;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.model.RewardModel;

/** Predicts each row with the model that did not see its fold, a block of contexts at a time. */
record CrossFitted(RewardModel[] models, Folds folds, int actions) implements Predictor {
  /** Bounds the predictions held at once, however many contexts and actions there are. */
  private static final int BLOCK_VALUES = 1 << 20;

  @Override
  public Predictions compute(Batch batch) {
    Contexts contexts = batch.contexts();
    Predictions rows = new Predictions(new double[batch.size()], new double[batch.size()]);
    int block = Math.max(1, Math.min(contexts.size(), BLOCK_VALUES / actions));
    double[][] predicted = new double[models.length][block * actions];
    double[][] expected = new double[models.length][block];
    for (int from = 0; from < contexts.size(); from += block) {
      int size = Math.min(block, contexts.size() - from);
      for (int f = 0; f < models.length; f++) {
        models[f].predict(contexts, from, from + size, predicted[f]);
        expect(contexts, from, size, predicted[f], expected[f]);
      }
      spread(batch, from, size, predicted, expected, rows);
    }
    return rows;
  }

  private void expect(Contexts contexts, int from, int size, double[] predicted, double[] out) {
    for (int i = 0; i < size; i++) {
      out[i] = contexts.target(from + i).expect(predicted, i * actions);
    }
  }

  /** Hands a block's values to the rows of its contexts. */
  private void spread(
      Batch batch, int from, int size, double[][] predicted, double[][] expected, Predictions out) {
    int[] fold = batch.derive(folds);
    double[] logged = out.logged();
    double[] direct = out.direct();
    for (int row = 0; row < logged.length; row++) {
      int i = batch.context(row) - from;
      if (i >= 0 && i < size) {
        logged[row] = predicted[fold[row]][i * actions + batch.action(row)];
        direct[row] = expected[fold[row]][i];
      }
    }
  }
}
