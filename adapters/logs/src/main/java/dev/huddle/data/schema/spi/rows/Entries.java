package dev.huddle.data.schema.spi.rows;

import dev.huddle.log.ExtraColumn;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Any number of (key, value) entries for each row. This one shape holds a distribution, a set of
 * actions, sparse features, a vector (no keys), a number (one entry with no key), a text (one entry
 * of value 1) and a missing value (no entries).
 *
 * @param starts where each row's entries start, and then where the last row's end
 * @param keys each entry's key, which is empty if it has none
 */
public record Entries(int[] starts, Labels keys, Reals values) implements ParsedColumn {
  private static final List<String> NO_KEY = List.of("");

  /** Rows that have no entries. */
  public static Entries none(int rows) {
    return new Entries(
        new int[rows + 1], new Labels(List.of(), new int[0]), new Reals(new double[0]));
  }

  /** One entry of value 1 in each row. */
  public static Entries of(Labels labels) {
    OneEach shape = OneEach.of(labels.codes().length);
    return new Entries(shape.starts(), labels, shape.ones());
  }

  /** One number without a key in each row, none of which is NaN. */
  public static Entries of(Reals numbers) {
    OneEach shape = OneEach.of(numbers.values().length);
    return new Entries(shape.starts(), new Labels(NO_KEY, shape.zeros()), numbers);
  }

  /**
   * The starts, values and key codes of rows that each hold one entry. Batches and the chunks of a
   * file come in few sizes, so the arrays of recent sizes are shared.
   */
  private record OneEach(int[] starts, Reals ones, int[] zeros) {
    private static final AtomicReferenceArray<OneEach> RECENT = new AtomicReferenceArray<>(13);

    static OneEach of(int rows) {
      OneEach shape = RECENT.get(rows % RECENT.length());
      if (shape == null || shape.starts.length != rows + 1) {
        shape = new OneEach(counting(rows + 1), new Reals(new double[rows]), new int[rows]);
        Arrays.fill(shape.ones.values(), 1);
        RECENT.set(rows % RECENT.length(), shape);
      }
      return shape;
    }

    private static int[] counting(int length) {
      int[] numbers = new int[length];
      for (int i = 0; i < length; i++) {
        numbers[i] = i;
      }
      return numbers;
    }

    @SuppressWarnings("ReferenceEquality") // shared arrays need no look at their contents
    static boolean isShared(Entries entries) {
      OneEach shape = RECENT.get(entries.rows() % RECENT.length());
      return shape != null && entries.starts == shape.starts && entries.values == shape.ones;
    }
  }

  /** Whether it was made by {@link #of(Reals)}, so that the values say all. */
  @SuppressWarnings("ReferenceEquality") // that list marks such entries
  public boolean isNumbers() {
    return keys.dictionary() == NO_KEY;
  }

  /** Whether no row has an entry. */
  public boolean isEmpty() {
    return starts[rows()] == 0;
  }

  /** Whether each row has one entry, of value 1, so that the keys say all. */
  public boolean isLabels() {
    if (OneEach.isShared(this)) {
      return true;
    }
    double[] all = values.values();
    int row = 0;
    while (row < rows() && starts[row + 1] == row + 1 && all[row] == 1) {
      row++;
    }
    return row == rows();
  }

  /** The fewest entries that a row has. */
  public int fewest() {
    if (isEmpty() || isLabels()) {
      return isEmpty() ? 0 : 1;
    }
    int fewest = Integer.MAX_VALUE;
    for (int row = 0; row < rows(); row++) {
      fewest = Math.min(fewest, end(row) - start(row));
    }
    return fewest;
  }

  public int rows() {
    return starts.length - 1;
  }

  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
  }

  public String key(int entry) {
    return keys.get(entry);
  }

  public double value(int entry) {
    return values.values()[entry];
  }

  /** The number in a row of single values, or NaN if it holds text or nothing. */
  public double number(int row) {
    return start(row) < end(row) && key(start(row)).isEmpty() ? value(start(row)) : Double.NaN;
  }

  /** The key of each row's single value, as an id. */
  public long[] ids() {
    long[] byCode = keys.hashes();
    long[] ids = new long[rows()];
    for (int row = 0; row < ids.length; row++) {
      double number = number(row);
      if (start(row) == end(row)) {
        ids[row] = ExtraColumn.Keys.MISSING;
      } else {
        ids[row] = Double.isNaN(number) ? byCode[keys.codes()[start(row)]] : Keys.ofId(number);
      }
    }
    return ids;
  }

  /** The hash of each row's single text or number, or of the empty text if it has none. */
  public long[] singleHashes() {
    long[] byCode = keys.hashes();
    long[] hashes = new long[rows()];
    for (int row = 0; row < hashes.length; row++) {
      double number = number(row);
      if (start(row) == end(row)) {
        hashes[row] = Hashes.of("");
      } else {
        hashes[row] = Double.isNaN(number) ? byCode[keys.codes()[start(row)]] : Hashes.of(number);
      }
    }
    return hashes;
  }

  /** The row that holds an entry. */
  public int rowOf(int entry) {
    int low = 0;
    int high = rows() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle) <= entry) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public Entries select(int[] rows) {
    if (isNumbers()) {
      return of(values.select(rows));
    }
    int[] newStarts = new int[rows.length + 1];
    for (int i = 0; i < rows.length; i++) {
      newStarts[i + 1] = newStarts[i] + end(rows[i]) - start(rows[i]);
    }
    int[] entries = new int[newStarts[rows.length]];
    for (int i = 0; i < rows.length; i++) {
      for (int at = newStarts[i]; at < newStarts[i + 1]; at++) {
        entries[at] = start(rows[i]) + at - newStarts[i];
      }
    }
    return new Entries(newStarts, keys.select(entries), values.select(entries));
  }

  @Override
  public Entries followedBy(List<ParsedColumn> others) {
    List<Entries> parts = others.stream().map(Entries.class::cast).toList();
    if (isLabels() && parts.stream().allMatch(Entries::isLabels)) {
      return of(keys.followedBy(parts.stream().<ParsedColumn>map(Entries::keys).toList()));
    }
    int[] all = Arrays.copyOf(starts, starts.length + parts.stream().mapToInt(Entries::rows).sum());
    int filled = rows();
    for (Entries part : parts) {
      part.copyEnds(all, filled);
      filled += part.rows();
    }
    return new Entries(
        all,
        keys.followedBy(parts.stream().<ParsedColumn>map(Entries::keys).toList()),
        values.followedBy(parts.stream().<ParsedColumn>map(Entries::values).toList()));
  }

  private void copyEnds(int[] into, int offset) {
    int shift = into[offset];
    for (int row = 1; row < starts.length; row++) {
      into[offset + row] = starts[row] + shift;
    }
  }

  /** Entries with keys hash the same in any order. */
  @Override
  public void hashInto(long[] hashes) {
    if (isNumbers()) {
      values.hashInto(hashes);
      return;
    }
    long[] byCode = keys.hashes();
    long none = Hashes.of("");
    for (int row = 0; row < rows(); row++) {
      long sum = 0;
      for (int entry = start(row); entry < end(row); entry++) {
        long key = byCode[keys.codes()[entry]];
        long bits = Double.doubleToLongBits(value(entry) + 0.0);
        sum += Hashes.next(key == none ? Hashes.next(key, entry - start(row)) : key, bits);
      }
      hashes[row] = Hashes.next(hashes[row], sum);
    }
  }
}
