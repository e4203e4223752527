package dev.huddle.benchmarks;

import dev.huddle.core.Seed;
import dev.huddle.plugin.Catalog;
import dev.huddle.world.World;
import dev.huddle.world.WorldPlugin;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * The work that no implementation could leave out: {@code draw N} draws the worlds and logs of N
 * replications on every core, and {@code read FILE} reads a file's bytes once.
 */
public final class Floor {
  private static final int SAMPLES = 50_000;

  private Floor() {}

  public static void main(String[] args) throws IOException {
    System.out.println(
        args[0].equals("draw") ? draw(Integer.parseInt(args[1])) : read(Path.of(args[1])));
  }

  private static long draw(int replications) {
    World world = Catalog.installed().create(WorldPlugin.KIND, "synthetic");
    return IntStream.range(0, replications)
        .parallel()
        .mapToLong(i -> world.draw(new Seed(i)).log(SAMPLES, new Seed(i)).size())
        .sum();
  }

  private static long read(Path file) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
    long total = 0;
    try (FileChannel channel = FileChannel.open(file)) {
      for (int got = 0; got >= 0; got = channel.read(buffer.clear())) {
        total += got;
      }
    }
    return total;
  }
}
