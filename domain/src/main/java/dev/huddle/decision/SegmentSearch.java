package dev.huddle.decision;

import dev.huddle.core.spi.Parallel;
import dev.huddle.core.spi.Quantiles;
import dev.huddle.estimator.Interval;
import dev.huddle.evaluation.Quantity;
import dev.huddle.evaluation.Verdict.Trust;
import dev.huddle.evaluation.internal.Ranking;
import dev.huddle.log.Batch;
import dev.huddle.log.ExtraColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Splits a log where the lift differs, as a small tree. A split is made only if its two sides
 * differ at a level that allows for every split that was tried (Bonferroni), so a log whose lift is
 * the same everywhere is split about as rarely as {@link #FALSE_SPLITS}.
 */
final class SegmentSearch {
  private static final double FALSE_SPLITS = 0.01;
  private static final int DEPTH = 3;

  /** Below these sizes a side's mean is too far from normal to test so far out in the tail. */
  private static final int FEWEST_ROWS = 100;

  private static final int FEWEST_UNITS = 10;

  /** The rows whose bin, in each column with an entry, is one of those given. */
  private record Node(int[] rows, TreeMap<Integer, BitSet> bins) {}

  private record Split(int column, BitSet bins, double z) {}

  /** What a node's rows add to the sums of any column's bins. */
  private record Scored(int[] contexts, double[] weights, double[] scores) {
    void addTo(Sums[] byBin, int[] binOfContext) {
      for (int i = 0; i < contexts.length; i++) {
        byBin[binOfContext[contexts[i]]].add(weights[i], scores[i]);
      }
    }
  }

  private final LiftSample sample;
  private final Batch batch;
  private final List<BinnedColumn> columns;
  private final int[] units;

  private SegmentSearch(LiftSample sample, List<BinnedColumn> columns) {
    this.sample = sample;
    this.batch = sample.batch();
    this.columns = columns;
    this.units = sample.allRows();
    if (batch.find(ExtraColumn.UNIT).isPresent()) {
      Map<Long, Integer> firstRows = new HashMap<>();
      Arrays.setAll(units, row -> firstRows.computeIfAbsent(batch.unit(row), unseen -> row));
    }
  }

  /**
   * The segments, the best first, or none if no split is clear. Empty if there is no column to
   * split by.
   *
   * @param groups how many groups of rows are searched apart
   */
  static Optional<List<Segment>> of(
      LiftSample sample, boolean minimize, double confidence, int groups) {
    List<BinnedColumn> columns = new ContextBins(sample.schema(), sample.batch()).columns();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    SegmentSearch search = new SegmentSearch(sample, columns);
    List<Node> leaves = new ArrayList<>();
    search.grow(new Node(sample.allRows(), new TreeMap<>()), DEPTH, FALSE_SPLITS / groups, leaves);
    if (leaves.size() == 1) {
      return Optional.of(List.of());
    }
    double level = Ranking.jointly(confidence, leaves.size() * groups);
    return Optional.of(
        leaves.stream()
            .map(leaf -> search.segment(leaf, minimize, level))
            .sorted(Comparator.comparingDouble(each -> (minimize ? 1 : -1) * each.lift().value()))
            .toList());
  }

  private void grow(Node node, int depth, double risk, List<Node> leaves) {
    Optional<Split> split = depth == 0 ? Optional.empty() : clearSplit(node, risk);
    if (split.isEmpty()) {
      leaves.add(node);
      return;
    }
    grow(side(node, split.get(), true), depth - 1, risk / 2, leaves);
    grow(side(node, split.get(), false), depth - 1, risk / 2, leaves);
  }

  /** The best split as if rows were independent, provided that it is also clear among units. */
  private Optional<Split> clearSplit(Node node, double risk) {
    double centre = sample.centre(node.rows());
    int[] rows = node.rows();
    Scored scored =
        new Scored(new int[rows.length], new double[rows.length], new double[rows.length]);
    for (int i = 0; i < rows.length; i++) {
      scored.contexts[i] = batch.context(rows[i]);
      scored.weights[i] = batch.weight(rows[i]);
      scored.scores[i] = score(rows[i], centre);
    }
    List<Split> tried =
        Parallel.range(columns.size(), (long) columns.size() * rows.length)
            .mapToObj(column -> splits(scored, column))
            .flatMap(List::stream)
            .toList();
    return tried.stream()
        .max(Comparator.comparingDouble(Split::z))
        .filter(best -> isClear(node, best, centre, 1 - risk / (2 * tried.size())));
  }

  private List<Split> splits(Scored scored, int index) {
    BinnedColumn column = columns.get(index);
    Sums[] byBin = new Sums[column.count()];
    Arrays.setAll(byBin, bin -> new Sums());
    scored.addTo(byBin, column.bins());
    List<Split> tried = new ArrayList<>();
    for (BitSet bins : column.splits()) {
      Sums inside = new Sums();
      Sums outside = new Sums();
      for (int bin = 0; bin < byBin.length; bin++) {
        (bins.get(bin) ? inside : outside).add(byBin[bin]);
      }
      if (Math.min(inside.rows, outside.rows) >= FEWEST_ROWS) {
        // A side that has met none of the rare large scores would understate its own noise.
        double pooled = (inside.spread() + outside.spread()) / (inside.squares + outside.squares);
        double error = Math.sqrt(inside.varianceAtLeast(pooled) + outside.varianceAtLeast(pooled));
        if (error > 0) {
          tried.add(new Split(index, bins, Math.abs(inside.mean() - outside.mean()) / error));
        }
      }
    }
    return tried;
  }

  private boolean isClear(Node node, Split split, double centre, double quantile) {
    double[] byUnit = new double[units.length];
    Mean inside = mean(side(node, split, true).rows(), centre, byUnit, 1);
    Mean outside = mean(side(node, split, false).rows(), centre, byUnit, -1);
    long fewest = Math.min(inside.units(), outside.units());
    double amongUnits = Math.abs(inside.value() - outside.value()) / norm(byUnit);
    return fewest >= FEWEST_UNITS
        && Math.min(split.z(), amongUnits) > Quantiles.student(quantile, fewest - 1);
  }

  private Segment segment(Node leaf, boolean minimize, double level) {
    double[] byUnit = new double[units.length];
    Mean mean = mean(leaf.rows(), sample.centre(leaf.rows()), byUnit, 1);
    double value = sample.scale() * mean.value();
    double half =
        sample.scale() * norm(byUnit) * Quantiles.student((1 + level) / 2, mean.units() - 1);
    Quantity lift =
        new Quantity(
            value,
            half > 0 ? Optional.of(new Interval(value - half, value + half)) : Optional.empty());
    String description =
        leaf.bins().entrySet().stream()
            .map(each -> columns.get(each.getKey()).describe(each.getValue()))
            .collect(Collectors.joining(" and "));
    return new Segment(
        description,
        weight(leaf.rows()) / weight(sample.allRows()),
        lift,
        Answer.of(Optional.of(lift), minimize, Trust.SOUND));
  }

  private Node side(Node node, Split split, boolean inside) {
    BinnedColumn column = columns.get(split.column());
    IntPredicate onSide = bin -> split.bins().get(bin) == inside;
    BitSet before = node.bins().get(split.column());
    BitSet kept = new BitSet();
    for (int bin = 0; bin < column.count(); bin++) {
      kept.set(bin, onSide.test(bin) && (before == null || before.get(bin)));
    }
    TreeMap<Integer, BitSet> bins = new TreeMap<>(node.bins());
    bins.put(split.column(), kept);
    return new Node(
        Arrays.stream(node.rows())
            .filter(row -> onSide.test(column.bins()[batch.context(row)]))
            .toArray(),
        bins);
  }

  private record Mean(double value, long units) {}

  /** The mean score of some rows. Adds each unit's pull on it, times a sign, to {@code byUnit}. */
  private Mean mean(int[] rows, double centre, double[] byUnit, int sign) {
    Sums sums = new Sums();
    BitSet seen = new BitSet();
    for (int row : rows) {
      sums.add(batch.weight(row), score(row, centre));
      seen.set(units[row]);
    }
    for (int row : rows) {
      byUnit[units[row]] +=
          sign * batch.weight(row) * (score(row, centre) - sums.mean()) / sums.total;
    }
    return new Mean(sums.mean(), seen.cardinality());
  }

  private double score(int row, double centre) {
    return sample.difference(row) * (sample.rewards()[row] - centre);
  }

  private double weight(int[] rows) {
    return Arrays.stream(rows).mapToDouble(batch::weight).sum();
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(each -> each * each).sum());
  }

  /** For a mean of scores x with sampling weights a: Σa, Σax, Σa², Σa²x and Σa²x². */
  private static final class Sums {
    private long rows;
    private double total;
    private double sum;
    private double squares;
    private double first;
    private double second;

    void add(double weight, double score) {
      rows++;
      total += weight;
      sum += weight * score;
      squares += weight * weight;
      first += weight * weight * score;
      second += weight * weight * score * score;
    }

    void add(Sums other) {
      rows += other.rows;
      total += other.total;
      sum += other.sum;
      squares += other.squares;
      first += other.first;
      second += other.second;
    }

    double mean() {
      return sum / total;
    }

    /** Σa²(x − mean)². */
    double spread() {
      return second - 2 * mean() * first + mean() * mean() * squares;
    }

    /** The mean's variance, if a row's is at least {@code least}. */
    double varianceAtLeast(double least) {
      return Math.max(spread(), least * squares) / (total * total);
    }
  }
}
