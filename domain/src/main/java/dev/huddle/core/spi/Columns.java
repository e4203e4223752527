package dev.huddle.core.spi;

import java.util.Arrays;

/** Picks values out of columns. */
public final class Columns {
  private Columns() {}

  public static int[] pick(int[] column, int[] rows) {
    int[] picked = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }

  public static long[] pick(long[] column, int[] rows) {
    long[] picked = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }

  public static <T> T[] pick(T[] column, int[] rows) {
    T[] picked = Arrays.copyOf(column, rows.length);
    Arrays.setAll(picked, i -> column[rows[i]]);
    return picked;
  }

  public static double[] pick(double[] column, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }
}
