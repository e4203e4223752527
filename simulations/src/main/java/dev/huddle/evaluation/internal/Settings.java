package dev.huddle.evaluation.internal;

import dev.huddle.core.Seed;
import dev.huddle.evaluation.IntervalMethod;

/**
 * How to evaluate.
 *
 * @param curve whether to compute CHIPS at several numbers of clusters
 */
public record Settings(double confidence, Seed seed, IntervalMethod intervals, boolean curve) {}
