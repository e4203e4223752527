package dev.huddle.spark.internal.job;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Merges one summary per partition, level by level, on the executors. Spark's own {@code
 * treeReduce} merges in the order of arrival; this merges neighbours only, in a fixed order.
 */
public final class Tree {
  private static final int FAN_IN = 8;

  /** Joins neighbours, and may reuse {@code earlier}. */
  public interface Merge<T> extends BinaryOperator<T>, Serializable {}

  private Tree() {}

  /** The driver receives at most {@value #FAN_IN} summaries, of at least one partition. */
  public static <T> T merge(JavaRDD<Parcel<T>> summaries, Merge<T> merge) {
    JavaRDD<Parcel<T>> level = summaries;
    while (level.getNumPartitions() > FAN_IN) {
      level = levelAbove(level, merge);
    }
    JavaRDD<Parcel<T>> top = level;
    return fold(Jobs.run(top::collect).iterator(), merge);
  }

  private static <T> JavaRDD<Parcel<T>> levelAbove(JavaRDD<Parcel<T>> level, Merge<T> merge) {
    int parents = (level.getNumPartitions() + FAN_IN - 1) / FAN_IN;
    JavaRDD<Tuple2<Long, Parcel<T>>> numbered =
        level.mapPartitionsWithIndex(
            (index, one) -> List.of(new Tuple2<>((long) index, one.next())).iterator(), false);
    return JavaPairRDD.fromJavaRDD(numbered)
        .repartitionAndSortWithinPartitions(
            new Ranges(LongStream.range(0, parents).map(parent -> parent * FAN_IN).toArray()))
        .values()
        .mapPartitions(children -> List.of(Parcel.attempt(() -> fold(children, merge))).iterator());
  }

  private static <T> T fold(Iterator<Parcel<T>> neighbours, Merge<T> merge) {
    T all = neighbours.next().open();
    while (neighbours.hasNext()) {
      all = merge.apply(all, neighbours.next().open());
    }
    return all;
  }
}
