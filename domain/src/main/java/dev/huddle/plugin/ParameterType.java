package dev.huddle.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The values that a parameter takes.
 *
 * @param <T> their Java type
 */
public sealed interface ParameterType<T> {
  /** Words to follow "must be". */
  String describe();

  default boolean accepts(T value) {
    return true;
  }

  /** A whole number. */
  record Whole(Range range) implements ParameterType<Integer> {
    @Override
    public String describe() {
      return "a whole number, " + range.describe();
    }

    @Override
    public boolean accepts(Integer value) {
      return range.contains(value);
    }
  }

  /** A real number. */
  record Real(Range range) implements ParameterType<Double> {
    @Override
    public String describe() {
      return "a number, " + range.describe();
    }

    @Override
    public boolean accepts(Double value) {
      return range.contains(value);
    }
  }

  /** A real number, or one of the named rules. */
  record Tuned(Range range, List<String> rules) implements ParameterType<Tunable> {
    @Override
    public String describe() {
      return "a number, " + range.describe() + ", or " + String.join(" or ", rules);
    }

    @Override
    public boolean accepts(Tunable value) {
      return value instanceof Tunable.Fixed fixed
          ? range.contains(fixed.value())
          : rules.contains(value.toString());
    }
  }

  /** A constant of an enum, written in lower case. */
  record Choice<E extends Enum<E>>(Class<E> options) implements ParameterType<E> {
    public List<String> words() {
      return Arrays.stream(options.getEnumConstants()).map(Choice::word).toList();
    }

    /** The constant for one of {@link #words}. */
    public E option(String word) {
      return Enum.valueOf(options, word.toUpperCase(Locale.ROOT));
    }

    @Override
    public String describe() {
      return String.join(" or ", words());
    }

    static String word(Enum<?> option) {
      return option.name().toLowerCase(Locale.ROOT);
    }
  }

  /** Text in quotes. */
  record Text() implements ParameterType<String> {
    @Override
    public String describe() {
      return "text";
    }
  }

  /** The path of a file or folder. In a script it is relative to the script. */
  record Path() implements ParameterType<String> {
    @Override
    public String describe() {
      return "a path";
    }
  }

  /** Another plug-in's product, written as a call such as {@code kmeans(k = 10)}. */
  record Part<T>(Kind<T> kind) implements ParameterType<T> {
    @Override
    public String describe() {
      return "a " + kind.noun();
    }
  }
}
