package dev.huddle.log;

import dev.huddle.core.spi.Columns;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A column that only some logs have, with one value for each row. A {@link Batch} carries it
 * through selecting, joining and shipping without knowing what it means. Columns of one type and
 * name are equal.
 *
 * @param <A> the array that holds a batch's values
 */
public interface ExtraColumn<A> extends Serializable {
  /** Rows with one key are one independent unit, such as a user. */
  Keys UNIT = new Keys("unit");

  /** Which logging policy wrote the row. */
  Categories LOGGER = new Categories("logger");

  /**
   * How many independent rows the row stands for, a whole number from 1. It is no part of {@link
   * Batch#weight} or {@link Log#rows}: an evaluation repeats the row before any estimator sees it.
   */
  Numbers COUNT = new Numbers("count");

  /**
   * How many independent rows were pooled into this one, whose {@link Batch#weight} is their total.
   * An evaluation pools counted rows where they are too many to repeat.
   */
  Numbers DRAWS = new Numbers("draws");

  /** When the row was logged, in seconds since 1970; NaN where that is unknown. */
  Numbers TIME = new Numbers("time");

  String name();

  int length(A values);

  /** The values of the given rows. */
  A select(A values, int[] rows);

  /** The values of several batches, one after the other. */
  A join(List<A> parts);

  /** A real number for each row. */
  record Numbers(String name) implements ExtraColumn<double[]> {
    @Override
    public int length(double[] values) {
      return values.length;
    }

    @Override
    public double[] select(double[] values, int[] rows) {
      return Columns.pick(values, rows);
    }

    @Override
    public double[] join(List<double[]> parts) {
      return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }
  }

  /** A 64-bit hash of an id, so that memory does not grow with the number of ids. */
  record Keys(String name) implements ExtraColumn<long[]> {
    /** The key of an empty cell. */
    public static final long MISSING = Long.MIN_VALUE;

    @Override
    public int length(long[] values) {
      return values.length;
    }

    @Override
    public long[] select(long[] values, int[] rows) {
      return Columns.pick(values, rows);
    }

    @Override
    public long[] join(List<long[]> parts) {
      return parts.stream().flatMapToLong(Arrays::stream).toArray();
    }
  }

  /** An index into the few labels that {@link LogSchema#labels} gives. */
  record Categories(String name) implements ExtraColumn<int[]> {
    @Override
    public int length(int[] values) {
      return values.length;
    }

    @Override
    public int[] select(int[] values, int[] rows) {
      return Columns.pick(values, rows);
    }

    @Override
    public int[] join(List<int[]> parts) {
      return parts.stream().flatMapToInt(Arrays::stream).toArray();
    }
  }
}
