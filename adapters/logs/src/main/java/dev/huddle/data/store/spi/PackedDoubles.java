package dev.huddle.data.store.spi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Numbers. If few of them differ, as with clicks and many propensities, they are stored as those
 * values and a byte for each number, or as one value alone.
 *
 * @param distinct those values, or none if each number takes its eight bytes
 */
record PackedDoubles(byte[] bytes, int start, double[] distinct) {
  static final PackedDoubles ONES = new PackedDoubles(new byte[0], 0, new double[] {1});

  private static final int MOST_VALUES = 127;
  private static final int TABLE_BITS = 9;
  private static final int TABLE_MASK = (1 << TABLE_BITS) - 1;

  /** An odd constant that spreads a number's bits into the top ones. */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  /** The bits of a NaN that no reader makes, which mark a free place in the table. */
  private static final long FREE = -1;

  /** The bytes that {@link #writeFew} may take. */
  static int roomForFew(int size) {
    return 1 + size + Double.BYTES * MOST_VALUES;
  }

  /** Writes the numbers if few of them differ, and says whether it did. */
  static boolean writeFew(double[] values, ByteBuffer out) {
    long[] table = new long[TABLE_MASK + 1];
    Arrays.fill(table, FREE);
    byte[] codes = new byte[table.length];
    long[] distinct = new long[MOST_VALUES];
    int start = out.position() + 1;
    int first = out.arrayOffset() + start;
    int count = 0;
    for (int next = 0;
        (next = writeKnown(values, next, table, codes, out.array(), first)) < values.length; ) {
      long bits = Double.doubleToRawLongBits(values[next]);
      if (count == MOST_VALUES || bits == FREE) {
        return false;
      }
      int at = place(table, bits);
      table[at] = bits;
      codes[at] = (byte) count;
      distinct[count++] = bits;
    }
    out.put((byte) count).position(count == 1 ? start : start + values.length);
    for (int code = 0; code < count; code++) {
      out.putLong(distinct[code]);
    }
    return true;
  }

  /** Takes one byte, and eight for each number. */
  static void writeAll(double[] values, ByteBuffer out) {
    out.put((byte) 0).asDoubleBuffer().put(values);
    out.position(out.position() + Double.BYTES * values.length);
  }

  static PackedDoubles read(ByteBuffer in, int size) {
    double[] distinct = new double[in.get()];
    int start = in.position();
    in.position(distinct.length > 1 ? start + size : start);
    for (int code = 0; code < distinct.length; code++) {
      distinct[code] = in.getDouble();
    }
    return new PackedDoubles(in.array(), in.arrayOffset() + start, distinct);
  }

  void copy(int from, int count, double[] into, int at) {
    if (distinct.length == 0) {
      ByteBuffer.wrap(bytes, start + Double.BYTES * from, Double.BYTES * count)
          .order(ByteOrder.nativeOrder())
          .asDoubleBuffer()
          .get(into, at, count);
    } else if (distinct.length == 1) {
      Arrays.fill(into, at, at + count, distinct[0]);
    } else {
      lookUp(bytes, start + from, count, distinct, into, at);
    }
  }

  /** Writes codes up to the first number that is not in the table, and gives its index. */
  private static int writeKnown(
      double[] values, int from, long[] table, byte[] codes, byte[] into, int start) {
    for (int i = from; i < values.length; i++) {
      int at = place(table, Double.doubleToRawLongBits(values[i]));
      if (table[at] == FREE) {
        return i;
      }
      into[start + i] = codes[at];
    }
    return values.length;
  }

  private static int place(long[] table, long bits) {
    int at = (int) ((bits * SPREAD) >>> (Long.SIZE - TABLE_BITS));
    while (table[at] != bits && table[at] != FREE) {
      at = (at + 1) & TABLE_MASK;
    }
    return at;
  }

  private static void lookUp(
      byte[] codes, int first, int count, double[] distinct, double[] into, int at) {
    for (int i = 0; i < count; i++) {
      into[at + i] = distinct[codes[first + i]];
    }
  }
}
