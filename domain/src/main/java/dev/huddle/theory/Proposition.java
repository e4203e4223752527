package dev.huddle.theory;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A claim about every world that meets some assumptions.
 *
 * @param statement the claim in a line
 * @param source its number in the paper; empty if it is not there
 */
public record Proposition(
    String statement, String source, Set<Assumption> assumptions, Sides sides) {

  /** Computes what a claim compares. */
  @FunctionalInterface
  public interface Sides {
    /** At least one comparison. */
    List<Comparison> in(Experiment experiment);
  }

  public Proposition {
    Set<Assumption> ordered = EnumSet.noneOf(Assumption.class);
    ordered.addAll(assumptions);
    assumptions = Collections.unmodifiableSet(ordered);
  }

  public static Proposition of(
      String statement, String source, Sides sides, Assumption... assumptions) {
    return new Proposition(statement, source, Set.of(assumptions), sides);
  }

  /** The comparison with the largest error, whether or not the world meets the assumptions. */
  public Comparison check(Experiment experiment) {
    return Collections.max(sides.in(experiment), Comparator.comparingDouble(Comparison::error));
  }

  /** The same conclusion from other assumptions. */
  public Proposition assuming(Assumption... others) {
    return of(statement, source, sides, others);
  }

  /** The same conclusion from one assumption fewer. */
  public Proposition without(Assumption dropped) {
    return assuming(
        assumptions.stream().filter(each -> each != dropped).toArray(Assumption[]::new));
  }

  @Override
  public String toString() {
    return statement + ", given " + assumptions.stream().map(Assumption::symbol).toList();
  }
}
