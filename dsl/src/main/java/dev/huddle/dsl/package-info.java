/** The script language: what a checked script says, and how its errors are reported. */
@NullMarked
package dev.huddle.dsl;

import org.jspecify.annotations.NullMarked;
