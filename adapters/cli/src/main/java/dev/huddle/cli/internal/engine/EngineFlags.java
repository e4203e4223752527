package dev.huddle.cli.internal.engine;

import com.beust.jcommander.Parameter;
import dev.huddle.core.InvalidInputException;
import dev.huddle.plugin.Catalog;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The flag that chooses an {@link Engine}. */
public final class EngineFlags {
  @Parameter(
      names = "--spark",
      placeholder = "MASTER",
      description = "do the work on Spark, such as 'local[4]' or spark://HOST:7077")
  private @Nullable String master;

  /** Starts the engine, which the caller closes. */
  public Engine start(int threads, Catalog catalog) {
    if (master == null) {
      return new LocalEngine(threads);
    }
    return ServiceLoader.load(Engine.Connector.class, Engine.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--spark needs Spark, which this package leaves out. Run ./huddle in a checkout, which fetches it, or give huddle-spark.jar to spark-submit. See docs/spark.md"))
        .connect(master, catalog);
  }
}
