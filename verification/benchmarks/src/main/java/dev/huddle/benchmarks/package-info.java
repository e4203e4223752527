/** Timings against other programs, and of the kernels. */
@NullMarked
package dev.huddle.benchmarks;

import org.jspecify.annotations.NullMarked;
