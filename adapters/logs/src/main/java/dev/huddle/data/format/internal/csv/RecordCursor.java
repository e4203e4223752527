package dev.huddle.data.format.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.huddle.data.source.spi.bytes.ByteWords;

/**
 * A cursor over the records of a {@link Piece} that are not blank. It counts every field, but
 * locates only the first few. Doubled quotes are undone in place.
 */
final class RecordCursor {
  private static final long LINE_BREAKS = ByteWords.repeat('\n');

  private final byte[] bytes;
  private final int length;
  private final byte delimiter;
  private final boolean quoted;
  private final int[] starts;
  private final int[] ends;
  private int position;
  private long line;
  private long nextLine;
  private int fields;
  private int strayQuote;

  /**
   * A cursor before the first record.
   *
   * @param located how many fields to locate
   * @param quoted false if the text holds no quote, which allows a faster scan
   */
  RecordCursor(
      byte[] bytes, int length, byte delimiter, int located, long firstLine, boolean quoted) {
    this.bytes = bytes;
    this.length = length;
    this.delimiter = delimiter;
    this.quoted = quoted;
    this.starts = new int[located + 1];
    this.ends = new int[located];
    this.nextLine = firstLine;
  }

  boolean next() {
    while (position < length && skipBlankLine()) {
      nextLine++;
    }
    if (position >= length) {
      return false;
    }
    line = nextLine++;
    strayQuote = -1;
    if (quoted) {
      scanFields();
    } else {
      scanWords();
    }
    return true;
  }

  int fields() {
    return fields;
  }

  /** The field that has text after its closing quote, or -1. */
  int strayQuote() {
    return strayQuote;
  }

  /** The line on which this record starts. */
  long line() {
    return line;
  }

  long nextLine() {
    return nextLine;
  }

  /** The index after this record. */
  int position() {
    return position;
  }

  String text(int field) {
    return new String(bytes, starts[field], ends[field] - starts[field], UTF_8).trim();
  }

  /** Where a field's text starts, after any padding. */
  int start(int field) {
    int from = starts[field];
    while (from < ends[field] && Quoting.isPadding(bytes[from], delimiter)) {
      from++;
    }
    return from;
  }

  /** Where a field that has that start ends, before any padding. */
  int end(int field, int start) {
    int to = ends[field];
    while (start < to && Quoting.isPadding(bytes[to - 1], delimiter)) {
      to--;
    }
    return to;
  }

  private boolean skipBlankLine() {
    int at = position;
    while (bytes[at] != '\n') {
      if (bytes[at] == '"' && bytes[at + 1] == '"' && bytes[at + 2] != '"') {
        at += 2;
      } else if (bytes[at] == delimiter || Quoting.isPadding(bytes[at], delimiter)) {
        at++;
      } else {
        return false;
      }
    }
    position = at + 1;
    return true;
  }

  private void scanWords() {
    long delimiters = ByteWords.repeat(delimiter);
    int field = 0;
    int at = position;
    starts[0] = at;
    long breaks;
    do {
      long word = ByteWords.at(bytes, at);
      breaks = ByteWords.matches(word, LINE_BREAKS);
      long marks = ByteWords.matches(word, delimiters) & (breaks - 1) & ~breaks;
      for (; field < ends.length && marks != 0; marks &= marks - 1) {
        int end = at + ByteWords.first(marks);
        ends[field++] = end;
        starts[field] = end + 1;
      }
      field += Long.bitCount(marks);
      at += Long.BYTES;
    } while (breaks == 0 && field < ends.length);
    if (breaks == 0) {
      countFieldsToEnd(at, field);
      return;
    }
    position = at - Long.BYTES + ByteWords.first(breaks) + 1;
    if (field < ends.length) {
      ends[field] = position - 1;
    }
    fields = field + 1;
  }

  /** The fields after the last that is wanted are only counted. */
  private void countFieldsToEnd(int from, int counted) {
    long delimiters = ByteWords.repeat(delimiter);
    int at = from;
    int field = counted;
    long word = ByteWords.at(bytes, at);
    while (!ByteWords.holds(word, LINE_BREAKS)) {
      field += Long.bitCount(ByteWords.matches(word, delimiters));
      at += Long.BYTES;
      word = ByteWords.at(bytes, at);
    }
    long breaks = ByteWords.matches(word, LINE_BREAKS);
    position = at + ByteWords.first(breaks) + 1;
    fields =
        field + Long.bitCount(ByteWords.matches(word, delimiters) & (breaks - 1) & ~breaks) + 1;
  }

  private void scanFields() {
    fields = 0;
    do {
      skipPadding();
      if (bytes[position] == '"') {
        scanQuoted();
      } else {
        int start = position;
        skipToEndOfField();
        found(start, position);
      }
    } while (bytes[position++] != '\n');
  }

  private void scanQuoted() {
    int start = position + 1;
    int closing = Quoting.closing(bytes, start, length);
    int end = start;
    for (int at = start; at < closing; at += bytes[at] == '"' ? 2 : 1) {
      nextLine += bytes[at] == '\n' ? 1 : 0;
      bytes[end++] = bytes[at];
    }
    position = closing + 1;
    skipPadding();
    int afterPadding = position;
    skipToEndOfField();
    if (position > afterPadding && strayQuote < 0) {
      strayQuote = fields;
    }
    found(start, end);
  }

  private void skipPadding() {
    while (Quoting.isPadding(bytes[position], delimiter)) {
      position++;
    }
  }

  private void skipToEndOfField() {
    while (bytes[position] != delimiter && bytes[position] != '\n') {
      position++;
    }
  }

  private void found(int start, int end) {
    if (fields < ends.length) {
      starts[fields] = start;
      ends[fields] = end;
    }
    fields++;
  }
}
