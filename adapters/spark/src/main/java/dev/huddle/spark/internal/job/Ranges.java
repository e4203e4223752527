package dev.huddle.spark.internal.job;

import java.util.Arrays;
import org.apache.spark.Partitioner;

/** Gives each partition the keys from its own start up to the next one's. */
public final class Ranges extends Partitioner {
  private static final long serialVersionUID = 1L;

  private final long[] starts;

  /** The starts rise from 0. */
  public Ranges(long[] starts) {
    this.starts = starts;
  }

  @Override
  public int numPartitions() {
    return starts.length;
  }

  @Override
  public int getPartition(Object key) {
    int found = Arrays.binarySearch(starts, (Long) key);
    return found >= 0 ? found : -found - 2;
  }

  /** The first key after the partition that holds this one. */
  public long endOf(long key) {
    int next = getPartition(key) + 1;
    return next < starts.length ? starts[next] : Long.MAX_VALUE;
  }
}
