package dev.huddle.learning.internal;

import dev.huddle.model.Examples;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent fits, one per action. */
final class PerAction {
  /** From this many feature values on, threads are worth starting. */
  private static final long LARGE = 1_000_000;

  private PerAction() {}

  static void run(Examples examples, IntConsumer fit) {
    if ((long) examples.size() * examples.contexts().features().dimensions() >= LARGE) {
      IntStream.range(0, examples.actions()).parallel().forEach(fit);
      return;
    }
    for (int action = 0; action < examples.actions(); action++) {
      fit.accept(action);
    }
  }
}
