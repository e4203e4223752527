package dev.huddle.log;

/** The importance weight w = π/π₀ of each row. */
enum ImportanceRatios implements Derived<double[]> {
  INSTANCE;

  @Override
  public double[] compute(Batch batch) {
    return batch.newRatios();
  }
}
