package dev.huddle.log.spi;

import dev.huddle.log.Pass;

/** A pass that uses only some rows, chosen by their ids. A log may leave out any of the others. */
public interface SamplingPass<T> extends Pass<T> {
  /** The indexes of the rows that it uses, rising, among some with consecutive ids. */
  int[] drawn(long firstId, int rows);
}
