package dev.huddle.plugin;

/**
 * A named maker of one kind of part. Implement the interface of a kind, such as {@code
 * EstimatorPlugin}, and name the class in that interface's {@code META-INF/services} file.
 *
 * @param <T> what it makes
 */
public interface Plugin<T> {
  /** The name, help and parameters that scripts, flags and {@code huddle list} see. */
  Declaration declaration();

  /**
   * Makes the part, without reading any data. Each argument is already within its range.
   *
   * @throws dev.huddle.core.InvalidInputException if the arguments contradict each other
   */
  T create(Arguments arguments);
}
