package dev.huddle.verification.evaluate;

import static dev.huddle.verification.JsonFields.fields;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against the first format of the JSON output must keep working. */
class JsonFormatTest {
  @Test
  void everyFieldOfFormat1IsStillThereWithItsType(@TempDir Path folder) throws IOException {
    JsonNode now =
        Printed.json(
            Printed.shop(folder),
            "--clusters-from",
            "segment",
            "--target",
            "columns",
            "--target",
            "uniform",
            "--estimators",
            "auto,chips_map");

    try (InputStream stored = getClass().getResourceAsStream("/formats/evaluation-1.json")) {
      assertThat(fields(now)).containsAll(fields(new ObjectMapper().readTree(stored)));
    }
    assertThat(now.get("format_version").asInt()).isEqualTo(1);
  }

  @Test
  void leavingOutTheClusterCurveChangesNothingElse(@TempDir Path folder) throws IOException {
    JsonNode with = Printed.json(Printed.shop(folder));
    JsonNode without = Printed.json(Printed.shop(folder), "--no-cluster-curve");

    assertThat(with.findValue("chips_by_count")).isNotEmpty();
    with.findValues("chips_by_count").forEach(curve -> ((ArrayNode) curve).removeAll());
    assertThat(without).isEqualTo(with);
  }
}
