package dev.huddle.data.format.spi;

import dev.huddle.data.source.spi.bytes.Zstandard;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VarCharVector;

/**
 * Loads the libraries behind the formats, which takes about a tenth of a second. A command can have
 * another core do that while it is still reading its flags.
 */
public final class Preloading {
  private static final int LARGE_BLOCK_BYTES = 4 << 20;

  private Preloading() {}

  /**
   * Starts the loading on a thread that does not keep the process alive.
   *
   * @param zstd whether some file is likely to need that codec
   */
  public static void start(boolean zstd) {
    Thread loader = new Thread(() -> load(zstd), "preloading");
    loader.setDaemon(true);
    // Whatever fails here fails again where it is needed, and is explained there.
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
  }

  private static void load(boolean zstd) {
    try (RootAllocator allocator = new RootAllocator();
        VarCharVector texts = new VarCharVector("", allocator)) {
      // Once glibc has seen a large block freed, it keeps smaller ones instead of unmapping them.
      allocator.buffer(LARGE_BLOCK_BYTES).close();
      texts.allocateNew(1);
      VectorMaker vectors = new VectorMaker("", allocator);
      vectors.codes(new int[1], 1).close();
      vectors.singles(new ValueList()).close();
    }
    if (zstd) {
      Zstandard.pack(new byte[1]);
    }
  }
}
