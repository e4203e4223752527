package dev.huddle.report.internal.html;

import dev.huddle.core.internal.Numbers;
import java.time.Duration;
import java.util.Locale;

/** Numbers as a page sets them. One that does not exist is empty. */
public final class Words {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Words() {}

  /** Such as "1 row" and "2,000 rows". */
  public static String count(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String number(double value) {
    return number(value, 4);
  }

  public static String number(double value, int digits) {
    return Double.isNaN(value) ? "" : Numbers.significant(value, digits).replace('-', '−');
  }

  public static String percent(double share) {
    return Double.isNaN(share) ? "" : number(100 * share, 3) + "%";
  }

  /** Such as "1.20×10⁻⁵", which lines up in a column of values of very different sizes. */
  public static String scientific(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return number(value);
    }
    String[] parts = String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).split("e", -1);
    StringBuilder text = new StringBuilder(parts[0].replace('-', '−')).append("×10");
    Integer.toString(Integer.parseInt(parts[1]))
        .chars()
        .forEach(digit -> text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }

  public static String duration(Duration time) {
    return time.toMinutes() == 0
        ? number(time.toMillis() / 1000.0, 2) + " s"
        : time.toMinutes() + " min " + time.toSecondsPart() + " s";
  }
}
