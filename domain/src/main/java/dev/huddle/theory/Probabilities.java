package dev.huddle.theory;

import dev.huddle.log.Distribution;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Guards the numbers from which a finite world is made. */
final class Probabilities {
  private Probabilities() {}

  static boolean areValid(DoubleStream probabilities) {
    DoubleSummaryStatistics summary = probabilities.summaryStatistics();
    return summary.getMin() >= 0 && Comparison.agree(summary.getSum(), 1);
  }

  static void require(String subject, Distribution distribution, int size) {
    if (distribution.actions() != size
        || !areValid(IntStream.range(0, size).mapToDouble(distribution::probability))) {
      throw new IllegalArgumentException(
          subject + " must be " + size + " probabilities that sum to 1");
    }
  }
}
