package dev.huddle.data.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;

/** Numbers as machines write them, with the same digits on every version of Java. */
public final class Digits {
  private Digits() {}

  /** The shortest text that reads back as the same number. */
  public static String of(double number) {
    return number == Math.rint(number) && Math.abs(number) <= 0x1p53
        ? Long.toString((long) number)
        : NumberOutput.toString(number, true);
  }

  /** The decimal number that the text spells, or NaN if it spells none. */
  public static double parse(String text) {
    if (text.isEmpty() || !text.chars().allMatch(c -> "0123456789.-+eE".indexOf(c) >= 0)) {
      return Double.NaN;
    }
    try {
      return NumberInput.parseDouble(text, true);
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
