package dev.huddle.log;

import java.util.List;

/** A log of any size, which can be read any number of times. */
public interface Log {
  /** A log that is already in memory. */
  static Log of(LogSchema schema, Batch batch) {
    return new MemoryLog(schema, batch);
  }

  LogSchema schema();

  long rows();

  /**
   * Reads every batch, of which there is at least one. The batches and the order of merging are the
   * same at any thread count, so the result is too.
   */
  <T> T run(Pass<T> pass);

  /** How many numbers a row's context may hold, which bounds the rows in a sample. */
  default int width() {
    return schema().features().size();
  }

  /** What the user should know about how the log was read. */
  default List<String> warnings() {
    return List.of();
  }
}
