/** The port for worlds: problems with a known answer, in which estimators can be judged. */
@NullMarked
package dev.huddle.world;

import org.jspecify.annotations.NullMarked;
