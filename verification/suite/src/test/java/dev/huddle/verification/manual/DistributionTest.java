package dev.huddle.verification.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.core.spi.Version;
import dev.huddle.testing.SharedData;
import dev.huddle.verification.Cli;
import dev.huddle.verification.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's commands and code, run from the archive under a path with spaces. */
class DistributionTest {
  private static final Page README = Page.named("README.md");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    String name = "huddle-" + Version.CURRENT;
    Path archive = SharedData.checkout().resolve("adapters/cli/target/" + name + ".tar.gz");
    SharedData.require(Files.exists(archive), "the archive that mvn verify builds");
    Path place = Files.createDirectory(folder.resolve("My Tools"));
    Files.copy(archive, place.resolve("archive.tar.gz"));
    Shell.run(place, "tar xzf archive.tar.gz && ln -s bin/huddle " + name + "/huddle");
    home = place.resolve(name);
  }

  @Test
  void theCommandsRunAndPrintWhatTheReadmeShows() throws Exception {
    Files.writeString(home.resolve("mine.huddle"), README.blocks("huddle").get(0));
    String commands =
        README.blocks("sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("./huddle "))
            .map(
                line ->
                    line.replaceFirst(
                        "(.*)# exits with (\\d)",
                        "status=0; $1 || status=\\$?; [ \\$status = $2 ]"))
            .collect(joining("\n"));

    Cli.Said said = Shell.run(home, commands);

    assertThat(said.out()).contains(README.blocks("text").get(0).replace("...\n", ""));
    assertThat(said.err()).doesNotContain("WARNING", "SLF4J");
    assertThat(home.resolve("huddle-out/quickstart/report.html")).isNotEmptyFile();
    assertThat(said.out()).contains("FALSE: harmonic never overestimates");
    assertThat(home.resolve("policy.json")).isNotEmptyFile();
    assertThat(home.resolve("offers.html")).isNotEmptyFile();
    assertThat(home.resolve("bin/huddle.cmd")).isNotEmptyFile();
    assertThat(home.resolve("examples/offers.csv"))
        .content()
        .startsWith(README.blocks("csv").get(0));
  }

  /** Java refuses to start if a first size of the heap is above its largest. */
  @Test
  void theLaunchersSettingsGiveWayToTheUsers() throws Exception {
    Cli.Said said =
        Shell.run(
            home,
            """
            JAVA_OPTS=-Xmx64m ./huddle --version
            JAVA_OPTS=-XX:MaxHeapSize=64m ./huddle --version
            JAVA_OPTS=-XX:+UseSerialGC ./huddle --version
            JDK_JAVA_OPTIONS=-Xmx64m ./huddle --version
            """);

    assertThat(said.out()).isEqualTo(("huddle " + Version.CURRENT + "\n").repeat(4));
  }

  @Test
  void theJavaOfTheManualRunsWithoutTheCommandLinesJars() throws Exception {
    Path sources = home.resolve("examples/library/src/main/java/org/example");
    String examples =
        Files.readString(sources.resolve("FromArrays.java"))
            + Files.readString(sources.resolve("FromArrow.java"))
            + Files.readString(sources.resolve("Simulate.java"));
    assertThat(Page.named("docs/library.md").blocks("java"))
        .isNotEmpty()
        .allSatisfy(code -> assertThat(examples).containsIgnoringWhitespaces(code));

    Cli.Said said =
        Shell.run(
            home,
            """
            jars=$(ls lib/*.jar | grep -Ev 'guice|jcommander|micronaut|reactor|report' | tr '\\n' :)
            cp examples/library/src/main/java/org/example/*.java .
            "$JAVA_HOME/bin/java" -cp "$jars" FromArrays.java
            "$JAVA_HOME/bin/java" -cp "$jars" Simulate.java
            "$JAVA_HOME/bin/java" -cp "$jars" --add-opens=java.base/java.nio=ALL-UNNAMED FromArrow.java
            """);

    // By hand: (2 · 0.9/0.6 + 2 · 0.8/0.4) / 8, and (2 · 0.5/0.6 + 2 · 0.5/0.4) / 8.
    assertThat(said.out())
        .contains("auto: ", "ips: 0.875 (", "ips: 0.5208 (", "MSE over IPS's: 0.");
  }
}
