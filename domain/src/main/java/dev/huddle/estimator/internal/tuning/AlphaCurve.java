package dev.huddle.estimator.internal.tuning;

/**
 * The reference curve of the paper's α rule: the prior that gave CHIPS-MAP its least error in the
 * base setting, against the mean number of rows in a cell. It was measured with
 *
 * <pre>{@code
 * huddle run samples-alpha --set replications=200 --set 'alpha=logspace(1,256,49)' \
 *   --set 'samples=[1000,2000,5000,10000,20000,50000,100000,150000]'
 * }</pre>
 *
 * <p>The best α is the one whose pull towards ½ makes up the gap between the two policies' values,
 * so the curve belongs to that setting. Where the gap is another, so is the best α.
 */
public final class AlphaCurve {
  private static final double[] ROWS_PER_CELL = {1, 2, 5, 10, 20, 50, 100, 150};
  private static final double[] BEST_ALPHA = {5.66, 5.66, 7.13, 11.3, 18.0, 40.3, 80.6, 128};

  private AlphaCurve() {}

  /** Straight lines between the measured points; level before them, and in proportion after. */
  public static double alphaFor(double rowsPerCell) {
    if (rowsPerCell <= ROWS_PER_CELL[0]) {
      return BEST_ALPHA[0];
    }
    for (int i = 1; i < ROWS_PER_CELL.length; i++) {
      if (rowsPerCell <= ROWS_PER_CELL[i]) {
        double along =
            (rowsPerCell - ROWS_PER_CELL[i - 1]) / (ROWS_PER_CELL[i] - ROWS_PER_CELL[i - 1]);
        return BEST_ALPHA[i - 1] + along * (BEST_ALPHA[i] - BEST_ALPHA[i - 1]);
      }
    }
    int last = ROWS_PER_CELL.length - 1;
    return BEST_ALPHA[last] * rowsPerCell / ROWS_PER_CELL[last];
  }
}
