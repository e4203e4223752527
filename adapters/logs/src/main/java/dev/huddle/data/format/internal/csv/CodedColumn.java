package dev.huddle.data.format.internal.csv;

import dev.huddle.data.format.spi.TextColumn;
import dev.huddle.data.format.spi.VectorMaker;
import dev.huddle.data.source.spi.bytes.ByteWords;
import java.util.Arrays;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;

/**
 * Collects a column's cells as codes in a dictionary, for as long as they are short and few.
 * Actions, clicks and propensities mostly are, and each distinct one is then parsed only once.
 */
final class CodedColumn {
  private static final int MOST_ENTRIES = 256;
  private static final int TABLE_BITS = 10;
  private static final int TABLE_MASK = (1 << TABLE_BITS) - 1;

  /** Each entry's bytes as one word. Text has no zero byte, so unused bytes can be zero. */
  private final long[] words = new long[MOST_ENTRIES];

  /** An open-addressed table of codes plus one. */
  private final short[] table = new short[TABLE_MASK + 1];

  private int entries;
  private int[] codes;
  private int rows;

  CodedColumn(int expectedRows) {
    codes = new int[expectedRows];
  }

  /** Adds a cell, which a whole word must follow in the array, unless it is too long or too new. */
  boolean add(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length > Long.BYTES) {
      return false;
    }
    long word =
        length == 0 ? 0 : ByteWords.at(bytes, from) & (-1L >>> (Long.SIZE - Byte.SIZE * length));
    int at = (int) ((word * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - TABLE_BITS));
    while (table[at] != 0 && words[table[at] - 1] != word) {
      at = (at + 1) & TABLE_MASK;
    }
    if (table[at] == 0 && !enter(word, at)) {
      return false;
    }
    if (rows == codes.length) {
      codes = Arrays.copyOf(codes, 2 * rows);
    }
    codes[rows++] = table[at] - 1;
    return true;
  }

  /** The cells so far as plain text, with room for more. */
  TextColumn toText() {
    TextColumn text = new TextColumn(codes.length);
    for (int row = 0; row < rows; row++) {
      spell(words[codes[row]], text);
    }
    return text;
  }

  FieldVector codes(String name, BufferAllocator allocator) {
    return new VectorMaker(name, allocator).codes(codes, rows);
  }

  FieldVector dictionary(String name, BufferAllocator allocator) {
    TextColumn text = new TextColumn(entries + 1);
    for (int code = 0; code < entries; code++) {
      spell(words[code], text);
    }
    return text.toVector(name, allocator);
  }

  private boolean enter(long word, int at) {
    if (entries == MOST_ENTRIES) {
      return false;
    }
    words[entries++] = word;
    table[at] = (short) entries;
    return true;
  }

  private static void spell(long word, TextColumn text) {
    byte[] bytes = new byte[Long.BYTES];
    ByteWords.put(bytes, 0, word);
    text.add(bytes, 0, Long.BYTES - Long.numberOfLeadingZeros(word) / Byte.SIZE);
  }
}
