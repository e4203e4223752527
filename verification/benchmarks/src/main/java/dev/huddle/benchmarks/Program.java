package dev.huddle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A command to time as a whole process, with the JAVA_OPTS that the launcher passes on. */
record Program(List<String> words, String javaOptions) {
  private static final int RUNS = 3;
  private static final String JIT_OPTIONS = "@adapters/cli/src/main/dist/bin/jit.options";

  static Program huddle(Object... arguments) {
    return new Program(List.of("./huddle"), "").with(arguments);
  }

  /** A class of this module in a new JVM, which compiles as the launcher's does. */
  static Program java(Class<?> main, Object... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return new Program(List.of(java, JIT_OPTIONS, "-cp", classes, main.getName()), "")
        .with(arguments);
  }

  static Program python(Path script, Object... arguments) {
    String python = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    return new Program(List.of(python, "-B", script.toString()), "").with(arguments);
  }

  Program with(Object... arguments) {
    Stream<String> more = Arrays.stream(arguments).map(String::valueOf);
    return new Program(Stream.concat(words.stream(), more).toList(), javaOptions);
  }

  Program inHeap(int megabytes) {
    return new Program(words, "-Xmx" + megabytes + "m");
  }

  /** The middle one of three runs, for programs that take only seconds. */
  Timed median() throws IOException, InterruptedException {
    List<Timed> all = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      all.add(once());
    }
    all.sort(Comparator.comparingDouble(Timed::seconds));
    return all.get(RUNS / 2);
  }

  Timed once() throws IOException, InterruptedException {
    Path errors = Files.createTempFile("huddle-benchmark", ".txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(words).redirectError(errors.toFile());
      builder.environment().put("JAVA_OPTS", javaOptions);
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        String said = new String(Files.readAllBytes(errors), UTF_8);
        throw new IOException(
            String.join(" ", words) + " ended with " + process.exitValue() + ":\n" + said);
      }
      return new Timed((System.nanoTime() - start) / 1e9, output);
    } finally {
      Files.delete(errors);
    }
  }
}
