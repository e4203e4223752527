package dev.huddle.estimator.internal.marginal;

import dev.huddle.estimator.Parts;
import dev.huddle.estimator.RowMeans;
import dev.huddle.log.Batch;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Each row's reward times p(e|x, π)/p(e|x, π₀), for the embedding e in some of its dimensions.
 *
 * <p>Without π₀'s whole distribution, the denominator comes from Bayes' rule, as π₀(a|x) p(e|a) /
 * p̂(a|e), where p̂(a|e) is fitted from each action's mean propensity in its position. That is
 * exact where π₀ ignores the context, and adds no bias where it does not.
 */
record MarginalWeights(EmbeddingClasses classes, LoggedEmbeddings logged, Denominator denominator)
    implements RowMeans.Term {

  /** p(e|x, π₀) for a row. */
  interface Denominator extends Serializable {
    double of(Batch batch, int row, int embedding);
  }

  static MarginalWeights fit(Parts parts, int[] keptDimensions) {
    LogSchema schema = parts.schema();
    EmbeddingClasses classes =
        EmbeddingClasses.of(schema.embeddings(), schema.actions().size(), keptDimensions);
    Denominator denominator =
        schema.has(Input.LOGGING_DISTRIBUTION)
            ? (batch, row, e) ->
                classes.probability(e, batch.contexts().logging(batch.context(row)))
            : fitted(classes, meanPropensities(schema, parts.sample()));
    return new MarginalWeights(classes, LoggedEmbeddings.in(parts), denominator);
  }

  @Override
  public double[] of(Batch batch) {
    int[] embedding = batch.derive(logged);
    double[] terms = new double[batch.size()];
    for (int row = 0; row < terms.length; row++) {
      if (batch.reward(row) != 0) {
        Distribution target = batch.contexts().target(batch.context(row));
        terms[row] =
            batch.reward(row)
                * classes.probability(embedding[row], target)
                / denominator.of(batch, row, embedding[row]);
      }
    }
    return terms;
  }

  private static Denominator fitted(EmbeddingClasses classes, Distribution[] typical) {
    if (classes.count() == 1) {
      return (batch, row, e) -> 1;
    }
    return (batch, row, e) -> {
      Distribution usual = typical[batch.contexts().position(batch.context(row))];
      return batch.propensity(row)
          * classes.probability(e, usual)
          / usual.probability(batch.action(row));
    };
  }

  /** By position. An action that the sample lacks takes the smallest propensity in it. */
  private static Distribution[] meanPropensities(LogSchema schema, Batch sample) {
    double[][] sums = new double[schema.positions().size()][schema.actions().size()];
    double[][] weights = new double[sums.length][sums[0].length];
    double smallest = 1;
    for (int row = 0; row < sample.size(); row++) {
      int position = sample.contexts().position(sample.context(row));
      sums[position][sample.action(row)] += sample.weight(row) * sample.propensity(row);
      weights[position][sample.action(row)] += sample.weight(row);
      smallest = Math.min(smallest, sample.propensity(row));
    }
    for (int position = 0; position < sums.length; position++) {
      for (int a = 0; a < sums[position].length; a++) {
        double weight = weights[position][a];
        sums[position][a] = weight > 0 ? sums[position][a] / weight : smallest;
      }
    }
    return Arrays.stream(sums).map(Distribution::of).toArray(Distribution[]::new);
  }
}
