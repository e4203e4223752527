package dev.huddle.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A finished process: the seconds from its start to its exit, and its standard output. */
record Timed(double seconds, String output) {
  /** A class of this module in a new JVM. */
  static List<String> java(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return join(
        List.of(java, "-cp", System.getProperty("java.class.path"), main.getName()), arguments);
  }

  static List<String> python(String script, String... arguments) {
    return join(
        List.of(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), script), arguments);
  }

  /** The run with the median time. */
  static Timed median(int runs, List<String> command) throws IOException, InterruptedException {
    List<Timed> all = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      all.add(once(command));
    }
    all.sort(Comparator.comparingDouble(Timed::seconds));
    return all.get(runs / 2);
  }

  static Timed once(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " ended with " + process.exitValue());
    }
    return new Timed((System.nanoTime() - start) / 1e9, output);
  }

  /** One of the numbers of an output that holds nothing else. */
  double number(int index) {
    return Double.parseDouble(output.strip().split("\\s+", -1)[index]);
  }

  private static List<String> join(List<String> program, String... arguments) {
    return Stream.concat(program.stream(), Arrays.stream(arguments)).toList();
  }
}
