package dev.huddle.spark.internal.engine;

import dev.huddle.cli.Main;
import dev.huddle.cli.internal.Command;
import dev.huddle.cli.internal.Console;

/** The main class of {@code huddle-spark.jar}, which needs Spark's libraries for every command. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] args) {
    if (!SparkConnector.findsSpark()) {
      Console.system().error(SparkConnector.ABSENT);
      System.exit(Command.BAD_INPUT);
    }
    Main.main(args);
  }
}
