package dev.huddle.core.spi;

import java.util.stream.IntStream;

/** Spreads independent tasks over the cores, where they are large enough to repay it. */
public final class Parallel {
  private static final long FEWEST_VALUES = 1_000_000;

  private Parallel() {}

  /**
   * The numbers of some tasks, from 0.
   *
   * @param values how many values all of them read together
   */
  public static IntStream range(int tasks, long values) {
    IntStream numbers = IntStream.range(0, tasks);
    return values >= FEWEST_VALUES ? numbers.parallel() : numbers;
  }
}
