/** The port for estimators, and the pieces from which one is made. */
@NullMarked
package dev.huddle.estimator;

import org.jspecify.annotations.NullMarked;
