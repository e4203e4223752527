package dev.huddle.verification.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.verification.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code auto} where support holds in theory, but the log hardly shows the target's choices. */
class HostileWorldsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"synthetic(reward = misleading, sharpness = 3)", "linear(sharpness = 10)"})
  void theIntervalStillCovers(String world, @TempDir Path folder) throws IOException {
    String text =
        """
        simulation hostile {
          world = %s
          samples = 2_000
          replications = 100
          estimator auto
          expect coverage(auto) >= 0.93
        }
        """
            .formatted(world);
    Path script = Files.writeString(folder.resolve("hostile.huddle"), text);

    assertThat(Cli.exiting(0, "run", script, "--no-report", "--out", folder.resolve("out")))
        .contains("holds  expect coverage(auto)");
  }
}
