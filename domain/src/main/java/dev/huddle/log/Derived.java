package dev.huddle.log;

import java.io.Serializable;

/**
 * Values that a fitted part computes for a batch, such as a model's predictions. {@link
 * Batch#derive} computes them once for all estimators that hold the same part.
 */
public interface Derived<T> extends Serializable {
  T compute(Batch batch);

  /**
   * The values for a {@link Batch#select selection} of a batch's rows. Override this where it is
   * cheaper to pick them from {@code whole.derive(this)}.
   */
  default T select(Batch whole, int[] rows, Batch selection) {
    return compute(selection);
  }
}
