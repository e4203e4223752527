package dev.huddle.log;

import java.util.Arrays;

/** A floor under every action, and extra probability on a few. */
final class PeakedDistribution implements Distribution {
  private static final long serialVersionUID = 1L;

  private final int actions;
  private final double floor;
  private final int[] peaks;
  private final double[] heights;

  PeakedDistribution(int actions, double floor, int[] peaks, double[] heights) {
    this.actions = actions;
    this.floor = floor;
    this.peaks = peaks;
    this.heights = heights;
  }

  @Override
  public int actions() {
    return actions;
  }

  @Override
  public double probability(int action) {
    for (int i = 0; i < peaks.length; i++) {
      if (peaks[i] == action) {
        return floor + heights[i];
      }
    }
    return floor;
  }

  @Override
  public double floor() {
    return floor;
  }

  @Override
  public int[] peaks() {
    return peaks;
  }

  @Override
  public void addTo(double[] sums, double scale) {
    if (floor > 0) {
      for (int action = 0; action < actions; action++) {
        sums[action] += scale * floor;
      }
    }
    for (int i = 0; i < peaks.length; i++) {
      sums[peaks[i]] += scale * heights[i];
    }
  }

  @Override
  public double expect(double[] values, int offset) {
    double mean = 0;
    if (floor > 0) {
      for (int action = 0; action < actions; action++) {
        mean += floor * values[offset + action];
      }
    }
    for (int i = 0; i < peaks.length; i++) {
      mean += heights[i] * values[offset + peaks[i]];
    }
    return mean;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PeakedDistribution that
        && actions == that.actions
        && floor == that.floor
        && Arrays.equals(peaks, that.peaks)
        && Arrays.equals(heights, that.heights);
  }

  @Override
  public int hashCode() {
    int hash = 31 * (31 + actions) + Double.hashCode(floor);
    return 31 * (31 * hash + Arrays.hashCode(peaks)) + Arrays.hashCode(heights);
  }
}
