/** The port for reward models. */
@NullMarked
package dev.huddle.model;

import org.jspecify.annotations.NullMarked;
