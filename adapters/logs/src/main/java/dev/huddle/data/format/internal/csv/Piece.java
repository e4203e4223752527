package dev.huddle.data.format.internal.csv;

import dev.huddle.data.source.spi.bytes.ByteWords;
import org.jspecify.annotations.Nullable;

/**
 * Records that end in a line break at {@code length - 1}, with a spare word after it.
 *
 * <p>Parsing a piece counts its lines, and the next piece needs that count only when it has been
 * parsed itself. So lines are counted apart only for a piece that was overtaken.
 */
final class Piece {
  private static final long UNCOUNTED = -1;

  final byte[] bytes;
  final int length;
  final boolean quoted;

  /** Null once the first line is known. */
  private @Nullable Piece previous;

  private long firstLine;
  private long lines = UNCOUNTED;

  /** A piece without records, which the one that starts at this line follows. */
  static Piece before(long firstLine) {
    Piece none = new Piece(null, new byte[0], 0, false);
    none.firstLine = firstLine;
    return none;
  }

  Piece(@Nullable Piece previous, byte[] bytes, int length, boolean quoted) {
    this.previous = previous;
    this.bytes = bytes;
    this.length = length;
    this.quoted = quoted;
    if (quoted) {
      lines = countLines(); // before parsing undoes doubled quotes in place
    }
  }

  /** Takes the count of its lines, after which its bytes may be used again. */
  synchronized void parsed(long count) {
    lines = count;
  }

  synchronized long firstLine() {
    if (previous != null) {
      firstLine = previous.nextLine();
      previous = null;
    }
    return firstLine;
  }

  /** The line after its last. */
  synchronized long nextLine() {
    if (lines == UNCOUNTED) {
      lines = countLines();
    }
    return firstLine() + lines;
  }

  private int countLines() {
    return ByteWords.count(bytes, 0, length, '\n');
  }
}
