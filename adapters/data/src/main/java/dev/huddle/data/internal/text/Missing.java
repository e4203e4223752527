package dev.huddle.data.internal.text;

import java.util.Locale;
import java.util.Set;

/** What programs write for a number that they do not have. In text, these are just words. */
public final class Missing {
  private static final int LONGEST = 4;
  private static final Set<String> WORDS =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n", "-", "?", ".");

  private Missing() {}

  public static boolean isNumber(String text) {
    return text.length() <= LONGEST && WORDS.contains(text.toLowerCase(Locale.ROOT));
  }
}
