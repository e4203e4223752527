package dev.huddle.data.schema.internal;

import dev.huddle.data.schema.spi.rows.Keys;
import dev.huddle.data.schema.spi.rows.Labels;
import dev.huddle.data.schema.spi.rows.Numbering;
import dev.huddle.log.ExtraColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Single values of any type, each of which can be read as a number or as a label. */
public abstract sealed class CellValues permits TextCells, NumberCells, DictionaryCells {
  /** The code of the empty label, which a missing value has. */
  public static final int EMPTY = 0;

  private final int size;
  private final Numbering seen = new Numbering();
  private final List<String> dictionary = new ArrayList<>(List.of(""));

  /** A value that is no number is asked for its code twice running. */
  private int lastIndex = -1;

  private int lastCode;
  private @Nullable Labels labels;

  CellValues(int size) {
    this.size = size;
  }

  public final int size() {
    return size;
  }

  /** The value as a finite number, or NaN. */
  public abstract double number(int index);

  /**
   * Every value's {@link #number}, but that an infinity may stand for a NaN. The array may be
   * shared, so it must not be changed.
   */
  public double[] numbers() {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, this::number);
    return numbers;
  }

  /** Every value's key as an id, which takes no label to find. */
  public long[] ids() {
    long[] ids = new long[size];
    Arrays.setAll(ids, this::id);
    return ids;
  }

  private long id(int index) {
    if (isEmpty(index)) {
      return ExtraColumn.Keys.MISSING;
    }
    double number = plainNumber(index);
    return Math.abs(number) < 0x1p53 ? Keys.ofId(number) : hash(index);
  }

  /** The value as a number if it is written as machines write them; else NaN. */
  double plainNumber(int index) {
    return number(index);
  }

  /** The seconds since 1970 of a date or time that is written as text; else NaN. */
  public double seconds(int index) {
    return Double.NaN;
  }

  /** Whether any value is text that starts as a list or a map does. */
  boolean hasBrackets() {
    return false;
  }

  /** The value as it is written, for a message. */
  public abstract String text(int index);

  abstract boolean isEmpty(int index);

  abstract long hash(int index);

  abstract String spell(int index);

  /** The index of the value's label in the {@link #dictionary}. */
  public int code(int index) {
    if (isEmpty(index)) {
      return EMPTY;
    }
    if (index != lastIndex) {
      lastIndex = index;
      lastCode = seen.add(hash(index)) + 1;
      if (lastCode == dictionary.size()) {
        dictionary.add(spell(index));
      }
    }
    return lastCode;
  }

  /** The value's label, which is empty if it is missing. */
  public final String label(int index) {
    return dictionary.get(code(index));
  }

  public final String labelOf(int code) {
    return dictionary.get(code);
  }

  /** The labels that have been asked for so far. */
  public final List<String> dictionary() {
    return List.copyOf(dictionary);
  }

  /** Every value's {@link #code}. */
  int[] codes() {
    int[] codes = new int[size];
    for (int index = 0; index < size; index++) {
      codes[index] = code(index);
    }
    return codes;
  }

  public final Labels labels() {
    if (labels == null) {
      int[] codes = codes();
      labels = new Labels(dictionary(), codes);
    }
    return labels;
  }
}
