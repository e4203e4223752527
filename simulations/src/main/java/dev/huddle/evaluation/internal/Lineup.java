package dev.huddle.evaluation.internal;

import dev.huddle.core.InvalidInputException;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Parts;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Catalog;
import java.util.ArrayList;
import java.util.List;

/**
 * The estimators of an evaluation.
 *
 * @param requested whether the user named them, so that one that cannot run is an error
 */
public record Lineup(Catalog catalog, List<Entry> entries, boolean requested) {
  static final String AUTO = "auto";

  private static final List<String> USUAL =
      List.of(AUTO, "ips", "snips", "dm", "dr", "chips", "chips_ml", "chips_map");

  /** One call. */
  public record Entry(String label, EstimatorPlugin plugin, Estimator estimator) {
    String name() {
      return plugin.declaration().name();
    }
  }

  /** One call, fitted to a log. */
  record Fitted(Entry entry, Accumulator<?> accumulator) {}

  public static Lineup usual(Catalog catalog) {
    return named(catalog, USUAL, false);
  }

  private static Lineup named(Catalog catalog, List<String> names, boolean requested) {
    List<Entry> entries =
        names.stream()
            .flatMap(name -> catalog.find(EstimatorPlugin.KIND, name).stream())
            .map(EstimatorPlugin.class::cast)
            .map(p -> new Entry(p.declaration().name(), p, p.create(Arguments.none(catalog))))
            .toList();
    return new Lineup(catalog, entries, requested);
  }

  public static Lineup parse(Catalog catalog, String calls) {
    return named(catalog, List.of(calls.split(",")), true);
  }

  /** The index of the estimator that speaks for an evaluation: {@code auto}, else the first. */
  public static int headlineAmong(List<String> names) {
    return Math.max(0, names.indexOf(AUTO));
  }

  public boolean readsFeatures() {
    return entries.stream().anyMatch(entry -> entry.plugin().readsFeatures());
  }

  /** Fits those that the log allows, after checking what each one needs. */
  List<Fitted> fit(Parts parts) {
    if (requested) {
      entries.forEach(entry -> parts.require(entry.label(), entry.plugin().needs()));
    }
    List<Fitted> fitted = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.plugin().needs().stream().allMatch(parts.schema()::has)) {
        try {
          fitted.add(new Fitted(entry, entry.estimator().fit(parts)));
        } catch (InvalidInputException refusal) {
          throw blame(entry, refusal);
        }
      }
    }
    return fitted;
  }

  static InvalidInputException blame(Entry entry, InvalidInputException refusal) {
    return new InvalidInputException(entry.label() + ": " + refusal.getMessage(), refusal);
  }
}
