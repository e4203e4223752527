package dev.huddle.verification.evaluate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.huddle.testing.Shop;
import dev.huddle.verification.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs {@code huddle evaluate} and reads what it printed. */
final class Printed {
  private Printed() {}

  static Path shop(Path folder) throws IOException {
    return Files.writeString(folder.resolve("shop.csv"), Shop.text("shop.csv"));
  }

  static JsonNode json(Object... words) throws IOException {
    Stream<Object> command = Stream.of("evaluate", "--format", "json");
    return new ObjectMapper()
        .readTree(Cli.exiting(0, Stream.concat(command, Stream.of(words)).toArray()));
  }

  /** The first evaluation. */
  static JsonNode evaluation(Object... words) throws IOException {
    return json(words).at("/evaluations/0");
  }

  static double number(JsonNode node, String pointer) {
    JsonNode found = node.requiredAt(pointer);
    return found.isNumber() ? found.doubleValue() : Double.NaN;
  }
}
