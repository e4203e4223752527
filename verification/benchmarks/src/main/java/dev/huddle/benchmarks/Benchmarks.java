package dev.huddle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the named benchmarks one after the other, or all of them, and prints their ratios. */
public final class Benchmarks {
  private static final List<Comparison> ALL =
      List.of(new Fitting("kmeans", "inertia"), new Fitting("forest", "error"), new Kernels());

  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> known = ALL.stream().map(Comparison::name).toList();
    List<String> chosen = args.length == 0 ? known : List.of(args);
    if (!known.containsAll(chosen)) {
      System.err.println("Name any of these benchmarks, or none for all: " + known);
      System.exit(2);
    }
    List<Ratio> ratios = new ArrayList<>();
    for (String name : chosen) {
      System.err.println("Running " + name + "...");
      ratios.addAll(inScratchFolder(ALL.get(known.indexOf(name))));
    }
    if (!ratios.isEmpty()) {
      System.out.println(Ratio.HEADER);
      ratios.forEach(ratio -> System.out.println(ratio.line()));
    }
  }

  private static List<Ratio> inScratchFolder(Comparison benchmark)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("huddle-" + benchmark.name());
    try {
      return benchmark.run(scratch);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
