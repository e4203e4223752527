package dev.huddle.data.store.spi;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.huddle.core.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps bytes in memory up to a budget, and beyond it in a temporary file, which the system deletes
 * even if the process is killed. One thread adds; then any may read.
 */
public final class Spool implements AutoCloseable {
  private static final long LARGEST_RESERVE = 32 << 20;

  private final long budget;
  private final long reserve;
  private long kept;
  private @Nullable FileChannel file;

  /**
   * An empty spool.
   *
   * @param reserve how much it keeps in memory if the temporary file cannot be written
   */
  public Spool(long budget, long reserve) {
    this.budget = budget;
    this.reserve = reserve;
  }

  /** With a budget that is a small part of the heap. */
  public static Spool standard() {
    long reserve = Math.min(LARGEST_RESERVE, Runtime.getRuntime().maxMemory() / 16);
    return new Spool(reserve / 4, reserve);
  }

  /** Keeps some bytes, and gives the way to get them back. */
  public Supplier<byte[]> add(byte[] bytes) {
    if (kept + bytes.length <= budget) {
      return keep(bytes);
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("huddle-", ".rows"), READ, WRITE, DELETE_ON_CLOSE);
      }
      Spilled spilled = new Spilled(file, file.position(), bytes.length);
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        file.write(rest);
      }
      return spilled;
    } catch (IOException failure) {
      if (kept + bytes.length <= reserve) {
        return keep(bytes);
      }
      throw new InvalidInputException(
          "a large log needs a temporary file, and writing it failed (%s). Free some space, or set JAVA_OPTS=-Djava.io.tmpdir=FOLDER"
              .formatted(failure.getMessage()),
          failure);
    }
  }

  private Supplier<byte[]> keep(byte[] bytes) {
    kept += bytes.length;
    return () -> bytes;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private record Spilled(FileChannel file, long offset, int length) implements Supplier<byte[]> {
    @Override
    public byte[] get() {
      if (!file.isOpen()) {
        throw new IllegalStateException("the log was used after its LogSet was closed");
      }
      ByteBuffer bytes = ByteBuffer.allocate(length);
      try {
        while (bytes.hasRemaining()) {
          if (file.read(bytes, offset + bytes.position()) < 0) {
            throw new EOFException("the temporary file was cut short");
          }
        }
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      return bytes.array();
    }
  }
}
