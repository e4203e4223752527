package dev.huddle.benchmarks;

import dev.huddle.core.spi.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command to time as a whole process, with the JAVA_OPTS that the launcher passes on. */
record Program(List<String> words, String javaOptions) {
  private static final int RUNS = 3;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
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

  /** A script that needs NumPy, Polars, DuckDB or LightGBM, which may live in another Python. */
  static Program peer(String script, Object... arguments) throws IOException, InterruptedException {
    String python =
        System.getenv().getOrDefault("PEER_PYTHON", python(Path.of(script)).words().get(0));
    String probe =
        "import importlib.util as u; exit(not all(map(u.find_spec, ['polars', 'duckdb', 'lightgbm'])))";
    if (new ProcessBuilder(python, "-c", probe).start().waitFor() != 0) {
      throw new Inputs.MissingException(
          "set PEER_PYTHON to a Python that has polars, duckdb and lightgbm");
    }
    return new Program(List.of(python, "-B", Inputs.script(script).toString()), "").with(arguments);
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
    return medians(this).get(0);
  }

  /** Each program's median. They take turns, so that a slow spell of the machine hits them all. */
  static List<Timed> medians(Program... programs) throws IOException, InterruptedException {
    Timed[][] runs = new Timed[programs.length][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < programs.length; i++) {
        runs[i][run] = programs[i].once();
      }
    }
    for (Timed[] own : runs) {
      Arrays.sort(own, Comparator.comparingDouble(Timed::seconds));
    }
    return Arrays.stream(runs).map(own -> own[RUNS / 2]).toList();
  }

  Timed once() throws IOException, InterruptedException {
    Path output = Files.createTempFile("huddle-benchmark", ".txt");
    Path errors = Files.createTempFile("huddle-benchmark", ".txt");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(words).redirectOutput(output.toFile()).redirectError(errors.toFile());
      builder.environment().put("JAVA_OPTS", javaOptions);
      long start = System.nanoTime();
      Process process = builder.start();
      long megabytes = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        megabytes = Math.max(megabytes, peakMegabytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new FailedException(
            String.join(" ", words) + " ended with " + process.exitValue(),
            Files.readString(errors),
            seconds);
      }
      return new Timed(seconds, megabytes, Files.readString(output));
    } finally {
      Files.delete(output);
      Files.delete(errors);
    }
  }

  /** Linux keeps each process's peak, but only for as long as the process lives. */
  private static long peakMegabytes(Process process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024 : 0;
    } catch (IOException gone) {
      return 0;
    }
  }

  /** A program that did not succeed. */
  static final class FailedException extends IOException {
    private static final long serialVersionUID = 1L;

    FailedException(String what, String errors, double seconds) {
      super(what + " after " + Numbers.significant(seconds, 2) + " s: " + errors.strip());
    }
  }
}
