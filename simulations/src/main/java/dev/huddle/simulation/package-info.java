/** Runs the simulations of a script, and measures each estimator against the truth. */
@NullMarked
package dev.huddle.simulation;

import org.jspecify.annotations.NullMarked;
