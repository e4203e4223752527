package dev.huddle.verification.manual;

import dev.huddle.testing.SharedData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path file) {
  static Page named(String name) {
    return new Page(SharedData.checkout().resolve(name));
  }

  static List<Page> all() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.checkout().resolve("docs"))) {
      Stream<Page> pages =
          files.filter(file -> file.toString().endsWith(".md")).sorted().map(Page::new);
      return Stream.concat(Stream.of(named("README.md")), pages).toList();
    }
  }

  String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The code blocks in a language, or in any that a pattern matches. */
  List<String> blocks(String language) {
    return matches("(?ms)^```" + language + "\n(.*?)^```$");
  }

  /** The first group of each match. */
  List<String> matches(String pattern) {
    return Pattern.compile(pattern).matcher(text()).results().map(match -> match.group(1)).toList();
  }
}
