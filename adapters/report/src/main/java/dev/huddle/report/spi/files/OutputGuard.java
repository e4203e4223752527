package dev.huddle.report.spi.files;

import dev.huddle.core.InvalidInputException;
import dev.huddle.data.PolicySource;
import dev.huddle.data.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses to write an output over one of the command's inputs, by whatever link it is named. */
public final class OutputGuard {
  private final List<Path> inputs;

  private OutputGuard(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Guards files, the files in folders, and the zip around a path that leads into one. */
  public static OutputGuard of(Collection<Path> inputs) {
    return new OutputGuard(List.copyOf(inputs));
  }

  /** Guards a log as the command line names it, and every table that the options name. */
  public static OutputGuard of(List<String> logs, ReadOptions options) {
    List<Path> inputs = new ArrayList<>();
    logs.forEach(log -> localPath(log).ifPresent(inputs::add));
    options.actionFeatures().ifPresent(inputs::add);
    List<PolicySource> policies = new ArrayList<>(options.targets());
    policies.add(options.logging());
    policies.replaceAll(PolicySource::unnamed);
    for (PolicySource policy : policies) {
      if (policy instanceof PolicySource.Table table) {
        inputs.add(table.file());
      } else if (policy instanceof PolicySource.OwnLog own) {
        inputs.add(own.log());
      }
    }
    return of(inputs);
  }

  /**
   * Checks an output. Call it before the work starts, so that the refusal comes at once.
   *
   * @throws InvalidInputException if writing the file would replace an input
   */
  public void check(Path output) {
    if (!Files.isRegularFile(output)) {
      return;
    }
    for (Path input : inputs) {
      if (holds(input, output)) {
        throw new InvalidInputException(
            "cannot write %s: that would replace the input %s. Choose another name"
                .formatted(output, input));
      }
    }
  }

  /**
   * Checks the name of an output, if one is given. A flag whose value was forgotten would otherwise
   * write over the log that follows it.
   *
   * @param ending without its dot
   */
  public static void requireEnding(String flag, @Nullable String file, String ending) {
    if (file != null && !endsIn(file, ending)) {
      throw new InvalidInputException(
          "%s needs a name that ends in .%s, not %s".formatted(flag, ending, file));
    }
  }

  private static boolean holds(Path input, Path output) {
    Path existing = input.toString().equals("-") ? Path.of("/dev/stdin") : input;
    if (Files.isDirectory(existing)) {
      // An earlier report in a log's folder is no part of the log.
      try (Stream<Path> files = Files.walk(existing, FileVisitOption.FOLLOW_LINKS)) {
        return files.anyMatch(file -> isSame(file, output) && !endsIn(file.toString(), "html"));
      } catch (IOException | UncheckedIOException unreadable) {
        return false; // reading the folder will refuse it, before anything is written
      }
    }
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    return existing != null && isSame(existing, output);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException brokenLink) {
      return false;
    }
  }

  private static boolean endsIn(String file, String ending) {
    return file.matches("(?is).*\\." + (ending.equals("html") ? "html?" : ending));
  }

  private static Optional<Path> localPath(String log) {
    try {
      return Optional.of(log.startsWith("file://") ? Path.of(URI.create(log)) : Path.of(log));
    } catch (IllegalArgumentException notLocal) {
      return Optional.empty();
    }
  }
}
