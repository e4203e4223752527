package dev.huddle.data.internal.io;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that pass, and lets a subclass look at them. */
class CountedStream extends BulkStream {
  private long count;

  CountedStream(InputStream source) {
    super(source);
  }

  final long count() {
    return count;
  }

  void passed(byte[] bytes, int offset, int length) {}

  void ended() throws IOException {}

  @Override
  final int readSome(byte[] bytes, int offset, int length) throws IOException {
    int read = source.read(bytes, offset, length);
    if (read < 0) {
      ended();
    } else {
      count += read;
      passed(bytes, offset, read);
    }
    return read;
  }
}
