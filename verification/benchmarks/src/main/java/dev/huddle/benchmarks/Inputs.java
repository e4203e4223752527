package dev.huddle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The baselines and logs that the benchmarks use. */
final class Inputs {
  private static final int SAMPLE_ROWS = 10_000;

  /** Something from outside the checkout is not there, so a benchmark is skipped. */
  static final class MissingException extends IOException {
    private static final long serialVersionUID = 1L;

    MissingException(String message) {
      super(message);
    }
  }

  private Inputs() {}

  /** One of this module's Python programs. */
  static Path script(String name) {
    return Path.of("verification", "benchmarks", "python", name);
  }

  /** A file in the folder {@code shared} beside the checkout. */
  static Path shared(String relative) throws MissingException {
    Path file = Path.of("..", "shared", relative);
    if (!Files.exists(file)) {
      throw new MissingException("it needs " + file);
    }
    return file;
  }

  /** Writes the Open Bandit Dataset's men sample over and over, in that data set's layout. */
  static Path obdLog(Path data, int rows) throws IOException {
    Path folder = Files.createDirectories(data.resolve("random/men"));
    Files.copy(shared("data/obd/random/men/item_context.csv"), folder.resolve("item_context.csv"));
    String[] parts = Files.readString(shared("data/obd/random/men/men.csv")).split("(?<=\n)", 2);
    byte[] body = parts[1].getBytes(UTF_8);
    Path log = folder.resolve("men.csv");
    try (FileOutputStream out = new FileOutputStream(log.toFile())) {
      out.write(parts[0].getBytes(UTF_8));
      for (int copy = 0; copy < rows / SAMPLE_ROWS; copy++) {
        out.write(body);
      }
      // Otherwise the system would write it out while a program is timed.
      out.getFD().sync();
    }
    return log;
  }

  static Path obdTarget() throws MissingException {
    return shared("data/obd/men-target.csv");
  }

  /** Evaluates the Thompson policy on an {@link #obdLog}. */
  static Program evaluateObd(Path log, String estimators) throws MissingException {
    return Program.huddle("evaluate", log, "--target", obdTarget(), "--format", "csv")
        .with("--estimators", estimators);
  }
}
