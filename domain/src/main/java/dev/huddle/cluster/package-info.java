/** The port for clusterings of contexts. */
@NullMarked
package dev.huddle.cluster;

import org.jspecify.annotations.NullMarked;
