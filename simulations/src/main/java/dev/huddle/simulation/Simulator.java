package dev.huddle.simulation;

import dev.huddle.dsl.internal.text.Source;
import dev.huddle.plugin.Catalog;
import dev.huddle.simulation.internal.run.Checkpoint;
import dev.huddle.simulation.internal.run.Progress;
import dev.huddle.simulation.internal.run.Runner;
import dev.huddle.simulation.internal.run.ThreadReplicator;
import dev.huddle.simulation.internal.script.LoadedScript;
import java.util.List;

/**
 * Runs scripts from Java. It writes no files, and its results do not depend on the threads.
 *
 * @param catalog the worlds, estimators, clusterings and models that scripts may call
 */
public record Simulator(Catalog catalog, int threads) {
  /** A simulator with the plug-ins on the class path, and a thread for each core. */
  public static Simulator create() {
    return new Simulator(Catalog.installed(), Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs each simulation in the text of a script.
   *
   * @param overrides each a {@code NAME=VALUE} that replaces a setting, a let or a sweep's values
   * @throws dev.huddle.core.InvalidInputException if the script has errors or its data is absent
   */
  public List<Run> run(String script, String... overrides) {
    Runner runner = new Runner(new ThreadReplicator(threads), Checkpoint.NONE, Progress.SILENT);
    return LoadedScript.of(Source.of("script", script), List.of(overrides), catalog)
        .plans()
        .stream()
        .map(runner::run)
        .toList();
  }
}
