package dev.huddle.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs commands as a user types them. */
public final class Shell {
  private static final Path BASH = Path.of("/bin/bash");

  private Shell() {}

  /** What some commands said, all of which must succeed. They use the tests' own Java. */
  public static Cli.Said run(Path folder, String commands)
      throws IOException, InterruptedException {
    SharedData.require(Files.isExecutable(BASH), "bash");
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(BASH.toString(), "-ec", commands)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    int status = builder.start().waitFor();
    Cli.Said said = new Cli.Said(Files.readString(out), Files.readString(err));
    assertThat(status).as(said.err()).isZero();
    return said;
  }
}
