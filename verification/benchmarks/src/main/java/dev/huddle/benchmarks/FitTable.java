package dev.huddle.benchmarks;

import dev.huddle.core.Seed;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import dev.huddle.model.Examples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A log of distinct contexts from overlapping blobs, in a file of little-endian doubles. A row
 * holds the features, the logged action, its reward, and every action's true mean reward.
 */
record FitTable(DoubleBuffer cells) {
  static final int ROWS = 100_000;
  static final int FEATURES = 32;
  static final int ACTIONS = 10;

  private static final int WIDTH = FEATURES + 2 + ACTIONS;
  private static final int BLOBS = 50;

  static void write(Path file) throws IOException {
    SplittableRandom random = Seed.DEFAULT.random();
    double[] centres = random.doubles(BLOBS * FEATURES, -1.5, 1.5).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(ROWS * WIDTH * Double.BYTES);
    DoubleBuffer cells = bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    for (int row = 0; row < ROWS; row++) {
      int blob = random.nextInt(BLOBS);
      double[] x = new double[FEATURES];
      Arrays.setAll(x, f -> centres[blob * FEATURES + f] + random.nextGaussian());
      double[] truth = new double[ACTIONS];
      Arrays.setAll(truth, a -> 1 / (1 + Math.exp(1 - x[a] - x[a + 10] * x[a + 20] / 2)));
      int action = random.nextInt(ACTIONS);
      cells.put(x).put(action).put(random.nextDouble() < truth[action] ? 1 : 0).put(truth);
    }
    Files.write(file, bytes.array());
  }

  static FitTable read(Path file) throws IOException {
    return new FitTable(
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer());
  }

  Points features() {
    double[] values = new double[ROWS * FEATURES];
    for (int row = 0; row < ROWS; row++) {
      cells.get(row * WIDTH, values, row * FEATURES, FEATURES);
    }
    return Points.of(ROWS, FEATURES, values);
  }

  double truth(int row, int action) {
    return cells.get(row * WIDTH + FEATURES + 2 + action);
  }

  /** One example per row. */
  Examples examples(Points features) {
    int[] starts = new int[ACTIONS + 1];
    int[] context = new int[ROWS];
    double[] reward = new double[ROWS];
    for (int action = 0, size = 0; action < ACTIONS; action++) {
      for (int row = 0; row < ROWS; row++) {
        if (cells.get(row * WIDTH + FEATURES) == action) {
          context[size] = row;
          reward[size++] = cells.get(row * WIDTH + FEATURES + 1);
        }
      }
      starts[action + 1] = size;
    }
    int[] rows = new int[ROWS];
    Arrays.fill(rows, 1);
    return new Examples(Contexts.of(features), 1, starts, context, rows, ones(), reward, reward);
  }

  static double[] ones() {
    double[] ones = new double[ROWS];
    Arrays.fill(ones, 1);
    return ones;
  }
}
