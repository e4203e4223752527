/** Seeds and refusals, which every other package uses. */
@NullMarked
package dev.huddle.core;

import org.jspecify.annotations.NullMarked;
