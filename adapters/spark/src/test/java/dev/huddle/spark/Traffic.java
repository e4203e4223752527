package dev.huddle.spark;

import java.util.SplittableRandom;

/** Made-up logs as CSV, whose rows drift, so that a row out of place changes an estimate. */
final class Traffic {
  private Traffic() {}

  /** With {@code notes}, every row has a quoted cell of several lines that look like rows. */
  static String csv(int rows, boolean notes) {
    SplittableRandom random = new SplittableRandom(rows);
    StringBuilder text = new StringBuilder("x,town,action,reward,propensity,best,note_id\n");
    for (int row = 0; row < rows; row++) {
      int x = random.nextInt(40);
      int action = random.nextInt(4);
      double chance = 0.1 + 0.3 * row / rows + (action == x % 4 ? 0.4 : 0);
      text.append(x / 8.0)
          .append(",t")
          .append(random.nextInt(3))
          .append(",a")
          .append(action)
          .append(random.nextDouble() < chance ? ",1" : ",0")
          .append(",0.25,a")
          .append(x % 4)
          .append(
              notes
                  ? ",\"é" + "\n1,t0,a0,9,0.25,a0,\"\"x".repeat(random.nextInt(9)) + "\"\n"
                  : ",\n");
    }
    return text.toString();
  }
}
