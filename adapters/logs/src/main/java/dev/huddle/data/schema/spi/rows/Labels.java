package dev.huddle.data.schema.spi.rows;

import dev.huddle.core.spi.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A label for each row, which is empty where it is missing.
 *
 * @param dictionary may hold a label twice, or one that no row has
 * @param codes each row's index in the dictionary
 */
public record Labels(List<String> dictionary, int[] codes) implements ParsedColumn {
  public String get(int row) {
    return dictionary.get(codes[row]);
  }

  /** Each row's number, asked for once per entry of the dictionary. */
  public int[] numbered(ToIntFunction<String> numbering) {
    int[] numbers = new int[dictionary.size()];
    Arrays.setAll(numbers, code -> numbering.applyAsInt(dictionary.get(code)));
    return Columns.pick(numbers, codes);
  }

  /** The first row with each code, or -1. */
  public int[] firstRows() {
    int[] first = new int[dictionary.size()];
    Arrays.fill(first, -1);
    for (int row = codes.length - 1; row >= 0; row--) {
      first[codes[row]] = row;
    }
    return first;
  }

  /** Whether any row has such a label. */
  public boolean has(Predicate<String> test) {
    for (int code = 0; code < dictionary.size(); code++) {
      if (test.test(dictionary.get(code)) && uses(code)) {
        return true;
      }
    }
    return false;
  }

  private boolean uses(int code) {
    for (int each : codes) {
      if (each == code) {
        return true;
      }
    }
    return false;
  }

  /** The hash of each entry of the dictionary. */
  public long[] hashes() {
    long[] hashes = new long[dictionary.size()];
    Arrays.setAll(hashes, code -> Hashes.of(dictionary.get(code)));
    return hashes;
  }

  /** The hash of each row's label. */
  public long[] rowHashes() {
    return Columns.pick(hashes(), codes);
  }

  /** With only the labels that some row has. */
  public Labels withoutUnused() {
    return select(IntStream.range(0, codes.length).toArray());
  }

  /** Keeps only the labels that the rows have. */
  @Override
  public Labels select(int[] rows) {
    List<String> kept = new ArrayList<>();
    int[] newCodePlusOne = new int[dictionary.size()];
    int[] selected = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int code = codes[rows[i]];
      if (newCodePlusOne[code] == 0) {
        kept.add(dictionary.get(code));
        newCodePlusOne[code] = kept.size();
      }
      selected[i] = newCodePlusOne[code] - 1;
    }
    return new Labels(kept, selected);
  }

  @Override
  public Labels followedBy(List<ParsedColumn> others) {
    int size = codes.length;
    for (ParsedColumn other : others) {
      size += ((Labels) other).codes.length;
    }
    List<String> labels = new ArrayList<>(dictionary);
    int[] all = Arrays.copyOf(codes, size);
    int filled = codes.length;
    for (ParsedColumn other : others) {
      ((Labels) other).copyCodes(all, filled, labels.size());
      filled += ((Labels) other).codes.length;
      labels.addAll(((Labels) other).dictionary);
    }
    return new Labels(labels, all);
  }

  private void copyCodes(int[] into, int offset, int shift) {
    for (int row = 0; row < codes.length; row++) {
      into[offset + row] = codes[row] + shift;
    }
  }

  @Override
  public void hashInto(long[] hashes) {
    long[] byCode = hashes();
    for (int row = 0; row < codes.length; row++) {
      hashes[row] = Hashes.next(hashes[row], byCode[codes[row]]);
    }
  }
}
