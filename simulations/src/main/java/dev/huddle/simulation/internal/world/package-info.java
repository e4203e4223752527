/** Generated worlds, whose true values are exact sums, and what is known of their policies. */
@NullMarked
package dev.huddle.simulation.internal.world;

import org.jspecify.annotations.NullMarked;
