package dev.huddle.learn.internal;

import dev.huddle.core.spi.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * The splits that one search tries: all of them where that takes a few seconds at most, and else
 * fewer. The limits count operations, so the result does not depend on the machine.
 *
 * @param firstColumns how many columns a search of two levels tries for its first split
 * @param notes what was left untried, for the user
 */
record Binning(List<SplitBins> columns, int firstColumns, List<String> notes) {
  /** Two levels cost about the square of all columns' steps, times the numbers in a leaf's sums. */
  private static final double MOST_SCANNING = 2e9;

  /** They also add each row to each column's histogram, once for each first column. */
  private static final double MOST_ADDING = 4e9;

  /** About how many searches it takes to find the price that keeps a cap. */
  private static final int CAPPED_SEARCHES = 10;

  private static final int MOST_BINS = 64;
  private static final int FEWEST_BINS = 8;

  /** Enough to compare depths or prices, which takes many searches. */
  private static final int COARSE_BINS = 32;

  /** As many thresholds as a search of this depth can afford. */
  static Binning fine(Features features, Scores scores, int depth, boolean capped) {
    double affordable =
        Math.sqrt(MOST_SCANNING / (capped ? CAPPED_SEARCHES : 1) / LeafRule.width(scores));
    if (depth < 2
        || features.columns().stream().mapToLong(Binning::distinctNumbers).sum() <= affordable) {
      return of(features, scores, Integer.MAX_VALUE);
    }
    int bins = (int) (affordable / features.columns().size());
    return of(features, scores, Math.max(FEWEST_BINS, Math.min(MOST_BINS, bins)));
  }

  static Binning coarse(Features features, Scores scores) {
    return of(features, scores, COARSE_BINS);
  }

  private static Binning of(Features features, Scores scores, int mostBins) {
    List<SplitBins> columns =
        features.columns().parallelStream()
            .<SplitBins>map(
                column ->
                    column instanceof Column.Numbers numbers
                        ? NumberBins.of(numbers, mostBins)
                        : LabelBins.of((Column.Labels) column, scores))
            .filter(bins -> bins.walk().length > 0)
            .toList();
    List<String> notes = new ArrayList<>();
    if (columns.stream().anyMatch(bins -> bins instanceof NumberBins cut && cut.atQuantiles())) {
      notes.add(
          "Trying every threshold would take too long, so the search tried those at %d quantiles of each column of numbers."
              .formatted(mostBins));
    }
    double adding = (double) features.rows() * columns.size() * (scores.actions().size() + 4);
    int first = (int) Math.max(1, Math.min(columns.size(), MOST_ADDING / Math.max(1, adding)));
    if (first < columns.size()) {
      notes.add(
          "Of the %s columns, only the %s that do best alone were tried as the first of two splits."
              .formatted(Numbers.count(columns.size()), Numbers.count(first)));
    }
    return new Binning(columns, first, notes);
  }

  private static int distinctNumbers(Column column) {
    return column instanceof Column.Numbers numbers ? NumberBins.distinct(numbers) : 0;
  }
}
