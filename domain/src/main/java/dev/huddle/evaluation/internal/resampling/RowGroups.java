package dev.huddle.evaluation.internal.resampling;

import dev.huddle.core.Seed;
import dev.huddle.core.spi.Columns;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.spi.Panel;
import dev.huddle.log.Batch;
import dev.huddle.log.Derived;
import dev.huddle.log.Pass;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Keeps estimators' sums apart for random groups of rows. Resampling then merges sums and never
 * reads a row again, so its cost does not grow with the log. A row's group follows from its unit,
 * which pairs the replicates of all estimators and all targets.
 *
 * @param count a divisor of {@link #MOST}
 */
public record RowGroups(Panel panel, int count, Draw draw) implements Pass<List<Panel.Sums>> {
  public static final int MOST = 400;

  /** Each row's group, of {@link #MOST}. Fewer groups are made by joining neighbours. */
  public record Draw(Seed seed) implements Derived<int[]> {
    @Override
    public int[] compute(Batch batch) {
      int[] groups = new int[batch.size()];
      for (int row = 0; row < groups.length; row++) {
        groups[row] = (int) (seed.uniform(batch.unit(row)) * MOST);
      }
      return groups;
    }
  }

  static int coarse(int group, int count) {
    return group * count / MOST;
  }

  public boolean holds(Accumulator<?> estimator) {
    return indexOf(estimator) >= 0;
  }

  @Override
  public List<Panel.Sums> over(Batch batch) {
    int[] joined = new int[MOST];
    Arrays.setAll(joined, group -> coarse(group, count));
    return panel.overGroups(batch, Columns.pick(joined, batch.derive(draw)), count);
  }

  @Override
  public List<Panel.Sums> merge(List<Panel.Sums> earlier, List<Panel.Sums> later) {
    for (int group = 0; group < count; group++) {
      panel.merge(earlier.get(group), later.get(group));
    }
    return earlier;
  }

  /** One member's estimate without each group in turn; NaN where it has none. */
  public double[] leaveEachOut(List<Panel.Sums> groups, Accumulator<?> estimator) {
    int member = indexOf(estimator);
    double[] estimates = new double[count];
    Panel one = panel.only(member);
    leaveOut(one, only(groups, member), one.empty(), estimates, 0);
    return estimates;
  }

  /** One member's estimates on groups drawn with replacement; NaN where it has none. */
  public double[] resample(List<Panel.Sums> groups, Accumulator<?> estimator, int draws) {
    int member = indexOf(estimator);
    Panel one = panel.only(member);
    List<Panel.Sums> own = only(groups, member);
    SplittableRandom random = draw.seed().derive("resample").random();
    double[] estimates = new double[draws];
    for (int each = 0; each < draws; each++) {
      Panel.Sums sums = one.empty();
      for (int pick = 0; pick < count; pick++) {
        one.merge(sums, own.get(random.nextInt(count)));
      }
      estimates[each] = value(one, sums);
    }
    return estimates;
  }

  /** By identity, since equal accumulators may be members twice. */
  private int indexOf(Accumulator<?> estimator) {
    return IntStream.range(0, panel.members().size())
        .filter(member -> panel.members().get(member) == estimator)
        .findFirst()
        .orElse(-1);
  }

  /** Halving shares the merges of all that lies outside a range: n log n of them, not n². */
  private static void leaveOut(
      Panel one, List<Panel.Sums> inside, Panel.Sums outside, double[] estimates, int first) {
    if (inside.size() == 1) {
      estimates[first] = value(one, outside);
      return;
    }
    List<Panel.Sums> left = inside.subList(0, inside.size() / 2);
    List<Panel.Sums> right = inside.subList(left.size(), inside.size());
    leaveOut(one, left, joined(one, outside, right), estimates, first);
    leaveOut(one, right, joined(one, outside, left), estimates, first + left.size());
  }

  private static Panel.Sums joined(Panel one, Panel.Sums first, List<Panel.Sums> others) {
    Panel.Sums sums = one.empty();
    one.merge(sums, first);
    others.forEach(other -> one.merge(sums, other));
    return sums;
  }

  private static List<Panel.Sums> only(List<Panel.Sums> groups, int member) {
    return groups.stream().map(sums -> sums.only(member)).toList();
  }

  private static double value(Panel one, Panel.Sums sums) {
    return one.outcome(sums, 0) instanceof Estimate estimate ? estimate.value() : Double.NaN;
  }
}
