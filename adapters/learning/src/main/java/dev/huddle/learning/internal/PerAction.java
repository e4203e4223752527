package dev.huddle.learning.internal;

import dev.huddle.core.spi.Parallel;
import dev.huddle.model.Examples;
import java.util.function.IntConsumer;

/** Runs independent fits, one per action. */
final class PerAction {
  private PerAction() {}

  static void run(Examples examples, IntConsumer fit) {
    long values = (long) examples.size() * examples.contexts().features().dimensions();
    Parallel.range(examples.actions(), values).forEach(fit);
  }
}
