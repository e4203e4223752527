package dev.huddle.data.source.spi.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Dates and times in text. */
public final class Times {
  private static final Pattern ANY =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d"
              + "|\\d\\d?:\\d\\d:\\d\\d)([T ,.].*)?");

  /** Seconds since 1970 from 2001 to 2096; milliseconds and so on are 1,000 times more. */
  private static final double FIRST_SECOND = 1e9;

  private static final double LAST_SECOND = 4e9;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int DATE_LENGTH = 10;

  /** How pandas ends a time in UTC. It is common enough to spare it the search for its zone. */
  private static final byte[] NO_OFFSET = "+00:00".getBytes(ISO_8859_1);

  /** So low that a year stays negative whichever half of it is not digits. */
  private static final int NOT_DIGITS = -10_000;

  private Times() {}

  /** Whether text is a date or a time in any usual order. */
  public static boolean looksLikeTime(String text) {
    return !text.isEmpty()
        && isDigit(text.charAt(0))
        && (!Double.isNaN(seconds(text)) || ANY.matcher(text).matches());
  }

  /** The seconds since 1970 of a number that counts those, or thousandths of those; else NaN. */
  public static double ofNumber(double number) {
    for (double unit = 1; unit <= 1e9; unit *= 1000) {
      if (number >= FIRST_SECOND * unit && number <= LAST_SECOND * unit) {
        return number / unit;
      }
    }
    return Double.NaN;
  }

  /** What {@link Instant#toString} gives, which is too slow to call for each row of a log. */
  public static String text(long seconds, int nanos) {
    if (seconds < 0 || seconds > (long) LAST_SECOND) {
      return Instant.ofEpochSecond(seconds, nanos).toString();
    }
    LocalDate date = LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY);
    int second = (int) (seconds % SECONDS_PER_DAY);
    byte[] text = "0000-00-00T00:00:00.000000000Z".getBytes(ISO_8859_1);
    writeBefore(4, date.getYear(), text);
    writeBefore(7, date.getMonthValue(), text);
    writeBefore(10, date.getDayOfMonth(), text);
    writeBefore(13, second / 3600, text);
    writeBefore(16, second / 60 % 60, text);
    writeBefore(19, second % 60, text);
    writeBefore(29, nanos, text);
    int end = nanos == 0 ? 19 : nanos % 1_000_000 == 0 ? 23 : nanos % 1_000 == 0 ? 26 : 29;
    text[end] = 'Z';
    return new String(text, 0, end + 1, ISO_8859_1);
  }

  private static void writeBefore(int end, int number, byte[] text) {
    for (int at = end - 1, rest = number; rest > 0; at--, rest /= 10) {
      text[at] = (byte) ('0' + rest % 10);
    }
  }

  /** The seconds since 1970 of an ISO 8601 date or time, in UTC unless it says; else NaN. */
  public static double seconds(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return seconds(bytes, 0, bytes.length);
  }

  /** The same for the text from {@code from} to below {@code to}. */
  public static double seconds(byte[] text, int from, int to) {
    if (to - from < DATE_LENGTH || text[from + 4] != '-' || text[from + 7] != '-') {
      return Double.NaN;
    }
    int year = 100 * twoDigits(text, from) + twoDigits(text, from + 2);
    if (year < 0) {
      return Double.NaN;
    }
    try {
      long day =
          LocalDate.of(year, twoDigits(text, from + 5), twoDigits(text, from + 8)).toEpochDay();
      long midnight = day * SECONDS_PER_DAY;
      return to - from == DATE_LENGTH
          ? (double) midnight
          : withTime(midnight, text, from + DATE_LENGTH, to);
    } catch (DateTimeException impossible) {
      return Double.NaN;
    }
  }

  /** Adds what follows a date, such as {@code T09:30:00.25+01:00}. */
  private static double withTime(long midnight, byte[] text, int from, int to) {
    int end = from + "T09:30".length();
    if (end > to || (text[from] != 'T' && text[from] != ' ') || text[from + 3] != ':') {
      return Double.NaN;
    }
    int hour = twoDigits(text, from + 1);
    int minute = twoDigits(text, from + 4);
    if (hour < 0 || minute < 0) {
      return Double.NaN;
    }
    double second = 0;
    if (end + 3 <= to && text[end] == ':' && twoDigits(text, end + 1) >= 0) {
      int first = end + 1;
      end = first + 2 < to && text[first + 2] == '.' ? first + 3 : first + 2;
      while (end < to && isDigit(text[end])) {
        end++;
      }
      second = PlainNumbers.parse(text, first, end, '.');
    }
    return (double) (midnight - offset(text, end, to) + 3600L * hour + 60L * minute) + second;
  }

  private static int offset(byte[] text, int from, int to) {
    if (from == to
        || (from + 1 == to && text[from] == 'Z')
        || Arrays.equals(text, from, to, NO_OFFSET, 0, NO_OFFSET.length)) {
      return 0;
    }
    String zone = new String(text, from, to - from, ISO_8859_1);
    return zone.equals(" UTC") ? 0 : ZoneOffset.of(zone).getTotalSeconds();
  }

  private static int twoDigits(byte[] text, int at) {
    return isDigit(text[at]) && isDigit(text[at + 1])
        ? 10 * (text[at] - '0') + text[at + 1] - '0'
        : NOT_DIGITS;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
