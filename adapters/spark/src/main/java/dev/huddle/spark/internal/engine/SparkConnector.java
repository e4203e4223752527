package dev.huddle.spark.internal.engine;

import dev.huddle.cli.internal.engine.Engine;
import dev.huddle.core.InvalidInputException;
import dev.huddle.plugin.Catalog;

/** Starts the session that {@code --spark} asks for. */
public final class SparkConnector implements Engine.Connector {
  private static final String SPARK_CLASS = "org.apache.spark.sql.SparkSession";

  @Override
  public Engine connect(String master, Catalog catalog) {
    try {
      Class.forName(SPARK_CLASS, false, SparkConnector.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      throw new InvalidInputException(
          "--spark needs Spark 4, which is not on the class path. Start this jar with spark-submit. See docs/spark.md",
          absent);
    }
    return SparkEngine.start(master, catalog);
  }
}
