package dev.huddle.data.source.spi.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches bytes eight at a time. */
public final class ByteWords {
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = ~HIGH_BITS;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  /** Eight bytes, with the first in the lowest bits. */
  public static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  public static void put(byte[] bytes, int index, long word) {
    LONGS.set(bytes, index, word);
  }

  /** A word that holds an ASCII character eight times. */
  public static long repeat(int character) {
    return character * 0x0101010101010101L;
  }

  /** The high bit of each byte in which the word equals the pattern. */
  public static long matches(long word, long pattern) {
    long difference = word ^ pattern;
    return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
  }

  /** Whether any byte of the word equals the pattern's, which is quicker to tell than which. */
  public static boolean holds(long word, long pattern) {
    long difference = word ^ pattern;
    return ((difference - repeat(1)) & ~difference & HIGH_BITS) != 0;
  }

  /** The index in its word of the first byte that {@link #matches} marked. */
  public static int first(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** The first index of an ASCII character in a range, or {@code to}. */
  public static int indexOf(byte[] bytes, int from, int to, int character) {
    long pattern = repeat(character);
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long marks = matches(at(bytes, at), pattern);
      if (marks != 0) {
        return at + first(marks);
      }
    }
    while (at < to && bytes[at] != character) {
      at++;
    }
    return at;
  }

  /** How often an ASCII character occurs in a range. */
  public static int count(byte[] bytes, int from, int to, int character) {
    long pattern = repeat(character);
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      count += Long.bitCount(matches(at(bytes, at), pattern));
    }
    for (; at < to; at++) {
      count += bytes[at] == character ? 1 : 0;
    }
    return count;
  }

  /** Whether a range holds an ASCII character. It is quicker than a search that finds none. */
  public static boolean contains(byte[] bytes, int from, int to, int character) {
    long pattern = repeat(character);
    long marks = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long difference = at(bytes, at) ^ pattern;
      marks |= (difference - repeat(1)) & ~difference;
    }
    return (marks & HIGH_BITS) != 0 || indexOf(bytes, at, to, character) < to;
  }

  /** The line breaks in a range, or -1 if it holds a byte that is zero or not ASCII. */
  public static int linesIfAscii(byte[] bytes, int from, int to) {
    long others = 0;
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long word = at(bytes, at);
      others |= word | (word - repeat(1));
      count += Long.bitCount(~((word ^ repeat('\n')) + LOW_BITS) & HIGH_BITS);
    }
    boolean ascii = (others & HIGH_BITS) == 0 && endOfAscii(bytes, at, to) == to;
    return ascii ? count + count(bytes, at, to, '\n') : -1;
  }

  /** The first index in a range of a byte that is zero or not ASCII, or {@code to}. */
  public static int endOfAscii(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long word = at(bytes, at);
      if (((word | (word - repeat(1))) & HIGH_BITS) != 0) {
        break;
      }
    }
    while (at < to && bytes[at] > 0) {
      at++;
    }
    return at;
  }
}
