package dev.huddle.data.parse.spi.survey;

import dev.huddle.core.spi.Numbers;
import dev.huddle.data.format.Limits;
import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.Hashes;
import dev.huddle.data.schema.spi.rows.Place;
import dev.huddle.data.source.spi.text.Digits;
import dev.huddle.data.source.spi.text.Missing;
import dev.huddle.data.source.spi.text.Names;
import dev.huddle.data.source.spi.text.Times;
import dev.huddle.data.source.spi.text.WrittenNumbers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one column of the context holds: enough to settle its type and its encoding. */
public final class FeatureTally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Numbers are levels only in a column that turns out to be text, so few need counting. */
  private static final int NUMBER_LEVELS = 60;

  /** With more levels than this, a batch of rows shares few of its texts. */
  private static final int SHARED_LEVELS = 2_000;

  private static final int BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;
  private static final int BYTES_PER_STRING = 48;

  /** A text, and where it is. */
  public record Sighting(String text, Place place) implements Serializable {}

  private final List<NumberTally> items = new ArrayList<>();
  private final LevelTally textLevels = new LevelTally(Limits.LEVELS);
  private final LevelTally numberLevels = new LevelTally(NUMBER_LEVELS);
  private boolean sparse;
  private long texts;
  private long characters;
  private long times;
  private long unreadNumbers;
  private @Nullable Sighting firstText;

  /** The tally of one number in each row, all of weight 1. */
  static FeatureTally of(double[] numbers) {
    FeatureTally tally = new FeatureTally();
    tally.item(0).addAll(numbers);
    for (int row = 0; row < numbers.length && !tally.numberLevels.overflowed(); row++) {
      tally.addLevel(numbers[row]);
    }
    return tally;
  }

  static FeatureTally of(
      String name, Entries column, IntToDoubleFunction weights, IntFunction<Place> places) {
    FeatureTally tally = new FeatureTally();
    int[] isNumber = column.keys().numbered(key -> key.isEmpty() ? 1 : 0);
    for (int row = 0; row < column.rows(); row++) {
      int length = column.end(row) - column.start(row);
      tally.sparse |= length > 1;
      for (int entry = column.start(row); entry < column.end(row); entry++) {
        if (isNumber[entry] == 0 || Double.isNaN(column.value(entry))) {
          continue;
        }
        if (length > Limits.CONTEXT_WIDTH) {
          throw places
              .apply(row)
              .refusal(
                  name,
                  "more numbers than the limit of %s. Reduce them, or pass --ignore"
                      .formatted(Numbers.count(Limits.CONTEXT_WIDTH)));
        }
        tally.addNumber(entry - column.start(row), column.value(entry), weights.applyAsDouble(row));
      }
    }
    tally.addTexts(column, places);
    return tally;
  }

  private void addNumber(int index, double value, double weight) {
    item(index).add(value, weight);
    if (!numberLevels.overflowed()) {
      addLevel(value);
    }
  }

  private void addLevel(double value) {
    numberLevels.add(Hashes.of(value), () -> Digits.of(value), 1, 1);
  }

  private void addTexts(Entries column, IntFunction<Place> places) {
    int[] codes = column.keys().codes();
    long[] counts = new long[column.keys().dictionary().size()];
    double[] largest = new double[counts.length];
    for (int entry = 0; entry < codes.length; entry++) {
      counts[codes[entry]]++;
      largest[codes[entry]] = Math.max(largest[codes[entry]], Math.abs(column.value(entry)));
    }
    int[] firstEntries = column.keys().firstRows();
    int first = codes.length;
    for (int code = 0; code < counts.length; code++) {
      String text = column.keys().dictionary().get(code);
      if (counts[code] > 0 && !text.isEmpty()) {
        addText(text, counts[code], largest[code]);
        first = Missing.isNumber(text) ? first : Math.min(first, firstEntries[code]);
      }
    }
    if (first < codes.length) {
      firstText = new Sighting(column.key(first), places.apply(column.rowOf(first)));
    }
  }

  private void addText(String text, long count, double largest) {
    textLevels.add(
        Hashes.of(text),
        () -> text.length() > Limits.LABEL_LENGTH ? Names.brief(text) : text,
        count,
        largest);
    sparse |= largest != 1;
    if (!Missing.isNumber(text)) {
      texts += count;
      characters += count * text.length();
      times += Times.looksLikeTime(text) ? count : 0;
      unreadNumbers += WrittenNumbers.looksNumeric(text) ? count : 0;
    }
  }

  void merge(FeatureTally later) {
    for (int index = 0; index < later.items.size(); index++) {
      item(index).merge(later.items.get(index));
    }
    textLevels.merge(later.textLevels);
    numberLevels.merge(later.numberLevels);
    sparse |= later.sparse;
    texts += later.texts;
    characters += later.characters;
    times += later.times;
    unreadNumbers += later.unreadNumbers;
    firstText = firstText == null ? later.firstText : firstText;
  }

  private NumberTally item(int index) {
    while (items.size() <= index) {
      items.add(new NumberTally());
    }
    return items.get(index);
  }

  /** The numbers at each index of a vector. A column of single numbers has one. */
  public List<NumberTally> items() {
    return items;
  }

  public LevelTally textLevels() {
    return textLevels;
  }

  public LevelTally numberLevels() {
    return numberLevels;
  }

  /** Whether a row may have several values, or a number for a key. */
  public boolean isSparse() {
    return sparse;
  }

  public long numbers() {
    return items.stream().mapToLong(NumberTally::count).sum();
  }

  /** How many values are text, not counting words for a missing number. */
  public long texts() {
    return texts;
  }

  /** How many of the texts are dates or times. */
  public long times() {
    return times;
  }

  /** How many of the texts are digits and punctuation. */
  public long unreadNumbers() {
    return unreadNumbers;
  }

  /** About how much heap the whole column would take before it is encoded. */
  long bytes() {
    boolean shared = !textLevels.overflowed() && textLevels.size() <= SHARED_LEVELS;
    long strings = shared ? 0 : BYTES_PER_STRING * texts + characters;
    return BYTES_PER_ENTRY * (numbers() + texts) + strings;
  }

  public Optional<Sighting> firstText() {
    return Optional.ofNullable(firstText);
  }
}
