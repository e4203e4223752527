package dev.huddle.spark.internal.engine;

import dev.huddle.cli.internal.engine.Engine;
import dev.huddle.core.InvalidInputException;
import dev.huddle.plugin.Catalog;

/** Starts the session that {@code --spark} asks for. It loads without Spark, to say so. */
public final class SparkConnector implements Engine.Connector {
  static final String ABSENT =
      "this needs Spark 4, which is not on the class path. Start huddle-spark.jar with spark-submit. See docs/spark.md";

  @Override
  public Engine connect(String master, Catalog catalog) {
    if (!findsSpark()) {
      throw new InvalidInputException(ABSENT);
    }
    return SparkEngine.start(master, catalog);
  }

  static boolean findsSpark() {
    return SparkConnector.class.getResource("/org/apache/spark/sql/SparkSession.class") != null;
  }
}
