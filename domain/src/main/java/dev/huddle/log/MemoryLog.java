package dev.huddle.log;

/** A log of one batch. */
record MemoryLog(LogSchema schema, Batch batch) implements Log {
  @Override
  public long rows() {
    return batch.size();
  }

  @Override
  public <T> T run(Pass<T> pass) {
    return pass.over(batch);
  }
}
