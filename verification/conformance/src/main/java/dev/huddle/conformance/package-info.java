/** The laws that plug-ins must keep, as seeded properties that any test framework can run. */
@NullMarked
package dev.huddle.conformance;

import org.jspecify.annotations.NullMarked;
