package dev.huddle.cli.internal.engine;

import dev.huddle.data.LogSet;
import dev.huddle.data.ReadOptions;
import dev.huddle.plugin.Catalog;
import dev.huddle.simulation.internal.run.Replicator;
import java.util.List;

/** Where a command's work is done: in this process, or on Spark. */
public interface Engine extends AutoCloseable {
  /** The service that the Spark adapter provides, which is not in the default package. */
  interface Connector {
    Engine connect(String master, Catalog catalog);
  }

  LogSet read(List<String> logs, ReadOptions options);

  Replicator replicator();

  @Override
  void close();
}
