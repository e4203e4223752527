package dev.huddle.data.format.internal.csv;

import dev.huddle.core.InvalidInputException;
import dev.huddle.data.format.Limits;
import dev.huddle.data.source.spi.bytes.ByteWords;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Cuts text into pieces of whole records. */
final class Splitter {
  private static final int PIECE_BYTES = 2 << 20;

  /** Each column of a piece has a fixed cost, so a wide file gets longer pieces. */
  private static final int BYTES_PER_COLUMN = 256;

  /** Room for a last line break, and to read a whole word at it. */
  private static final int SLACK = 1 + Long.BYTES;

  private final String name;
  private final byte delimiter;
  private final int pieceBytes;
  private final InputStream text;
  private final Queue<byte[]> spare = new ConcurrentLinkedQueue<>();
  private byte[] carried;
  private Piece last;
  private boolean ended;

  Splitter(String name, Dialect dialect, byte[] alreadyRead, InputStream text) {
    this.name = name;
    this.delimiter = dialect.delimiter();
    this.pieceBytes =
        Math.max(PIECE_BYTES, Math.min(2 * PIECE_BYTES, dialect.fields() * BYTES_PER_COLUMN));
    this.text = text;
    this.carried = alreadyRead;
    this.last = Piece.before(dialect.firstLine());
  }

  @Nullable Piece next() throws IOException {
    while (!ended) {
      byte[] bytes = buffer(carried.length < pieceBytes ? pieceBytes : Limits.LINE_BYTES);
      int length = fill(bytes);
      boolean quoted = ByteWords.contains(bytes, 0, length, '"');
      int end =
          quoted ? Quoting.endOfLastRecord(bytes, length, delimiter) : endOfLastLine(bytes, length);
      carried = Arrays.copyOfRange(bytes, end, length);
      if (end > 0) {

        last = new Piece(last, bytes, end, quoted);
        return last;
      }
      if (length >= Limits.LINE_BYTES) {
        throw refusal(
            "this record is longer than the limit of 8 MB. Look for a quote that is never closed,"
                + " or for missing line ends");
      }
    }
    if (carried.length > 0) {
      throw refusal(
          "a quote is never closed, so the file is truncated or the quote is stray. Inside quotes,"
              + " write a quote twice");
    }
    return null;
  }

  /** Takes back a parsed piece's memory, from any thread. */
  void recycle(Piece piece) {
    if (piece.bytes.length == pieceBytes + SLACK) {
      spare.add(piece.bytes);
    }
  }

  private static int endOfLastLine(byte[] bytes, int length) {
    int end = length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end;
  }

  private byte[] buffer(int capacity) {
    byte[] used = capacity == pieceBytes ? spare.poll() : null;
    return used == null ? new byte[capacity + SLACK] : used;
  }

  private int fill(byte[] bytes) throws IOException {
    System.arraycopy(carried, 0, bytes, 0, carried.length);
    int room = bytes.length - SLACK - carried.length;
    int read = text.readNBytes(bytes, carried.length, room);
    int length = carried.length + read;
    ended = read < room;
    if (ended) {
      bytes[length++] = '\n';
    }
    return length;
  }

  private InvalidInputException refusal(String problem) {
    return new InvalidInputException(name + ", line " + last.nextLine() + ": " + problem);
  }
}
