package dev.huddle.theory.internal;

import dev.huddle.estimator.Interval;
import dev.huddle.theory.Accuracy;
import dev.huddle.theory.Assumption;
import dev.huddle.theory.Violation;
import dev.huddle.world.FiniteBandit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What the theory says about one world of any size, from closed forms.
 *
 * @param findings one for each assumption that applies to the world
 */
public record WorldAudit(Population population, List<Finding> findings) {
  /** An assumption, and where it fails if it does. */
  public record Finding(Assumption assumption, Optional<Violation> violation) {}

  public static WorldAudit of(FiniteBandit world) {
    Population population = Population.of(world);
    Checks checks = new Checks(population);
    return new WorldAudit(
        population,
        Arrays.stream(Assumption.values())
            .filter(assumption -> assumption.appliesTo(world))
            .map(assumption -> new Finding(assumption, checks.of(assumption)))
            .toList());
  }

  public Accuracy ips(long size) {
    return population.accuracy((cell, pair) -> pair.weight(), size);
  }

  /** With the true clusters and the population's weights. */
  public Accuracy chips(long size) {
    return population.accuracy((cell, pair) -> cell.weight(), size);
  }

  /** The bounds δ⁻ and δ⁺ that serve every cluster and action. */
  public Interval delta() {
    return population.clusters().stream()
        .flatMap(cluster -> cluster.cells().stream())
        .map(Cell::delta)
        .reduce(
            (a, b) -> new Interval(Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
        .orElseThrow();
  }

  /** The paper's bound on the bias of CHIPS, if the world meets what the bound assumes. */
  public Optional<Double> biasBound() {
    boolean applies =
        findings.stream()
            .filter(finding -> finding.violation().isPresent())
            .noneMatch(finding -> Bias.BOUND.assumptions().contains(finding.assumption()));
    return applies ? Optional.of(population.biasBound()) : Optional.empty();
  }
}
