package dev.huddle.spark.internal.engine;

import dev.huddle.core.InvalidInputException;
import dev.huddle.plugin.Catalog;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars that executors in other processes need: Huddle's own, and those of --plugins. */
final class Jars {
  private Jars() {}

  /** Adds them to a value of {@code spark.jars}, in which spark-submit has put Huddle's already. */
  static String toShip(String listed, Catalog catalog) {
    List<URL> needed = new ArrayList<>();
    if (!"true".equals(System.getProperty("SPARK_SUBMIT"))) {
      needed.add(Jars.class.getProtectionDomain().getCodeSource().getLocation());
    }
    if (catalog.classLoader() instanceof URLClassLoader plugins
        && !plugins.equals(Jars.class.getClassLoader())) {
      needed.addAll(List.of(plugins.getURLs()));
    }
    return Stream.concat(Stream.of(listed), needed.stream().map(Jars::requireJar))
        .filter(each -> !each.isEmpty())
        .collect(Collectors.joining(","));
  }

  private static String requireJar(URL place) {
    Path path = Path.of(URI.create(place.toString()));
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(
          path + ": Spark sends only jars to its workers. Pack these classes into one");
    }
    return place.toString();
  }
}
