package dev.huddle.core.spi;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The edges between one column's bins. A value's bin is the number of edges below it. An even grid
 * over the edges leads to a few of them at once, which is several times quicker than a search of
 * all.
 *
 * @param edges followed by one that no value is above
 * @param before for each cell of the grid, how many edges lie in earlier cells
 */
public record BinEdges(double[] edges, double lowest, double cellsPerUnit, short[] before)
    implements Serializable {
  private static final int CELLS_PER_EDGE = 8;

  /** From edges in ascending order. */
  public static BinEdges of(double[] edges) {
    int cells = CELLS_PER_EDGE * edges.length + 1;
    double span = edges.length > 1 ? edges[edges.length - 1] - edges[0] : 1;
    double[] closed = Arrays.copyOf(edges, edges.length + 1);
    closed[edges.length] = Double.MAX_VALUE;
    BinEdges grid =
        new BinEdges(closed, edges.length > 0 ? edges[0] : 0, cells / span, new short[cells + 1]);
    for (double edge : edges) {
      grid.before[grid.cell(edge) + 1]++;
    }
    for (int cell = 0; cell < cells; cell++) {
      grid.before[cell + 1] += grid.before[cell];
    }
    return grid;
  }

  public int bins() {
    return edges.length;
  }

  /** The bin of a value that is not NaN. */
  public int bin(double value) {
    int cell = cell(value);
    int low = before[cell];
    int high = before[cell + 1];
    if (high - low <= 1) {
      // The sign bit in place of a branch, which no processor could predict.
      return low + (int) (Double.doubleToRawLongBits(edges[low] - value + 0.0) >>> 63);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edges[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int cell(double value) {
    return Math.max(0, Math.min((int) ((value - lowest) * cellsPerUnit), before.length - 2));
  }
}
