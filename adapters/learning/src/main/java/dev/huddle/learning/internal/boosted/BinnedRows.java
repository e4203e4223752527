package dev.huddle.learning.internal.boosted;

import dev.huddle.core.Seed;
import dev.huddle.model.Examples;
import dev.huddle.model.spi.RewardScale;
import java.util.Arrays;

/** Examples as the trees see them. Those that fall in the same bins are merged into one. */
final class BinnedRows {
  /** The share of the log's rows that decides when to stop. */
  private static final double HELD_OUT = 0.15;

  record Split(BinnedRows training, BinnedRows heldOut) {}

  final int columns;

  /** Each row's bins, row after row. */
  final byte[] bins;

  /** Scaled to average 1 for each row of the log. */
  final double[] weight;

  /** The mean reward, in the model's units. */
  final double[] reward;

  int size;

  /** The weighted squares of the log's rewards around the means in {@link #reward}. */
  double scatter;

  private BinnedRows(int columns, int capacity) {
    this.columns = columns;
    bins = new byte[Math.multiplyExact(columns, capacity)];
    weight = new double[capacity];
    reward = new double[capacity];
  }

  static long mix(long hash, long value) {
    long mixed = (hash ^ hash >>> 29 ^ value) * 0x9e3779b97f4a7c15L + 1;
    return (mixed ^ mixed >>> 32) * 0x9e3779b97f4a7c15L;
  }

  /** The split depends on the bins alone, not on how contexts and actions are numbered. */
  static Split split(Examples examples, ColumnBins binning, RewardScale scale, Seed seed) {
    Merged merged = new Merged(examples, binning, scale);
    BinnedRows all = merged.all;
    double[] uniforms = new double[all.size];
    int[] held = new int[all.size];
    Arrays.setAll(uniforms, row -> seed.uniform(merged.contextHash[row]));
    Arrays.setAll(held, row -> (int) (merged.rows[row] * HELD_OUT + uniforms[row]));
    BinnedRows training = new BinnedRows(all.columns, all.size);
    BinnedRows heldOut =
        new BinnedRows(all.columns, (int) Arrays.stream(held).filter(rows -> rows > 0).count());
    for (int row = 0; row < all.size; row++) {
      int rows = merged.rows[row];
      double share = (double) held[row] / rows;
      double mean = all.reward[row] / all.weight[row];
      double variance = rows == 1 ? 0 : merged.squares[row] / all.weight[row] - mean * mean;
      variance = variance > 1e-9 * mean * mean ? variance : 0;
      // Merged rows cannot be told apart, so the two parts' means are drawn to differ as much as
      // those of a random split would.
      double gap = 0;
      if (share > 0 && share < 1 && variance > 0) {
        Seed own = seed.derive(mix(merged.contextHash[row], merged.actionRows[row]));
        gap =
            own.random().nextGaussian() * Math.sqrt(variance / (share * (1 - share) * (rows - 1)));
      }
      training.add(all, row, 1 - share, mean - share * gap, variance);
      heldOut.add(all, row, share, mean + (1 - share) * gap, variance);
    }
    return new Split(training, heldOut);
  }

  private void add(BinnedRows from, int row, double share, double mean, double variance) {
    if (share > 0) {
      System.arraycopy(from.bins, row * columns, bins, size * columns, columns);
      weight[size] = share * from.weight[row];
      scatter += weight[size] * variance;
      reward[size++] = mean;
    }
  }

  /** Sums over the examples that share their bins, found through a hash table. */
  private static final class Merged {
    final BinnedRows all;
    final int[] rows;
    final double[] squares;
    final long[] contextHash;
    final long[] actionRows;
    private final int[] table;

    // The bins of each context that is used, and their hash.
    private final byte[] binsOfContext;
    private final long[] hashOfContext;

    Merged(Examples examples, ColumnBins binning, RewardScale scale) {
      int size = examples.size();
      all = new BinnedRows(binning.columns(), size + 1);
      rows = new int[size];
      squares = new double[size];
      contextHash = new long[size];
      actionRows = new long[size];
      table = new int[4 * Integer.highestOneBit(size + 1)];
      hashOfContext = new long[examples.contexts().size()];
      binsOfContext = new byte[Math.multiplyExact(hashOfContext.length, all.columns)];
      boolean[] used = ColumnBins.used(examples);
      for (int context = 0; context < used.length; context++) {
        if (used[context]) {
          binning.write(examples.contexts(), context, binsOfContext, context * all.columns);
          hashOfContext[context] = hash(binsOfContext, context * all.columns, all.columns - 1);
        }
      }
      double perRow = Arrays.stream(examples.rows()).sum() / Arrays.stream(examples.weight()).sum();
      for (int action = 0; action < examples.actions(); action++) {
        int from = examples.starts()[action];
        int to = examples.starts()[action + 1];
        long ofAction = Arrays.stream(examples.rows(), from, to).sum();
        for (int i = from; i < to; i++) {
          int row = place(examples.context()[i], binning.actionBins()[action]);
          double weight = examples.weight()[i] * perRow;
          double raw = examples.reward()[i];
          double within = (examples.squaredReward()[i] - raw * raw) / scale.unit() / scale.unit();
          double mean = scale.toModel(raw);
          boolean varies = examples.rows()[i] > 1 && within > 0 && Double.isFinite(within);
          rows[row] += examples.rows()[i];
          actionRows[row] = Math.max(actionRows[row], ofAction);
          all.weight[row] += weight;
          all.reward[row] += weight * mean;
          squares[row] += weight * (mean * mean + (varies ? within : 0));
        }
      }
    }

    private static long hash(byte[] bins, int from, int count) {
      long hash = 0;
      for (int at = from; at < from + count; at++) {
        hash = mix(hash, bins[at] & 0xff);
      }
      return hash;
    }

    /** The row that has this pair's bins, which is added if there is none. */
    private int place(int context, int actionBin) {
      int columns = all.columns;
      int start = all.size * columns;
      long hash = hashOfContext[context];
      System.arraycopy(binsOfContext, context * columns, all.bins, start, columns - 1);
      all.bins[start + columns - 1] = (byte) actionBin;
      for (int slot = (int) (mix(hash, actionBin) >>> 33); ; slot++) {
        int row = table[slot & (table.length - 1)] - 1;
        if (row < 0) {
          table[slot & (table.length - 1)] = all.size + 1;
          contextHash[all.size] = hash;
          return all.size++;
        }
        int other = row * columns;
        if (contextHash[row] == hash
            && Arrays.equals(all.bins, other, other + columns, all.bins, start, start + columns)) {
          return row;
        }
      }
    }
  }
}
