package dev.huddle.estimator;

import java.io.Serializable;

/** An estimate, or the reason why the data gives none. */
public sealed interface Outcome extends Serializable permits Estimate, NoEstimate {}
