package dev.huddle.estimator;

/**
 * What a reward model says about each row of a batch.
 *
 * @param logged q̂(x, a) of the logged action
 * @param direct Σₐ π(a|x) q̂(x, a)
 */
public record Predictions(double[] logged, double[] direct) {}
