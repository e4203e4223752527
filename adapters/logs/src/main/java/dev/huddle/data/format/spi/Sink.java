package dev.huddle.data.format.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.huddle.data.source.spi.text.Times;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;

/**
 * Takes a single value. Every type of every format ends as a number or as the text that a CSV
 * export would hold, which is why a log means the same in each.
 */
public interface Sink {
  void number(double value);

  void text(String value);

  /** A whole number. One that a double would round, such as a long id, keeps its digits as text. */
  default void whole(long value) {
    if (value >= -(1L << 53) && value <= 1L << 53) {
      number((double) value);
    } else {
      text(Long.toString(value));
    }
  }

  default void unsigned(long bits) {
    if (bits >= 0) {
      whole(bits);
    } else {
      text(Long.toUnsignedString(bits));
    }
  }

  default void decimal(BigDecimal value) {
    if (value.scale() == 0 && value.unscaledValue().bitLength() < Long.SIZE) {
      whole(value.longValue());
    } else if (value.scale() == 0) {
      text(value.toString());
    } else {
      number(value.doubleValue());
    }
  }

  default void flag(boolean value) {
    text(Boolean.toString(value));
  }

  /** Bytes: their text if they are UTF-8, else their hexadecimal digits. */
  default void bytes(byte[] value) {
    String text = new String(value, UTF_8);
    boolean isText = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), value);
    text(isText ? text : HexFormat.of().formatHex(value));
  }

  /** Bytes that need not be text, so that a control character also makes them hexadecimal. */
  default void binary(byte[] value) {
    for (byte each : value) {
      if (each >= 0 && each < ' ' && each != '\t' && each != '\n' && each != '\r') {
        text(HexFormat.of().formatHex(value));
        return;
      }
    }
    bytes(value);
  }

  default void uuid(byte[] value) {
    ByteBuffer halves = ByteBuffer.wrap(value);
    text(new UUID(halves.getLong(0), halves.getLong(Long.BYTES)).toString());
  }

  /** A length of time, as seconds. */
  default void duration(long ticks, long ticksPerSecond) {
    number((double) ticks / (double) ticksPerSecond);
  }

  /** A length of time in parts: as seconds, unless it has months, which have no fixed length. */
  default void interval(long months, long days, long nanos) {
    if (months == 0) {
      number(86_400.0 * (double) days + (double) nanos / 1e9);
    } else {
      text("P" + months + "M" + days + "D" + Duration.ofNanos(nanos).toString().substring(1));
    }
  }

  default void date(long daysSinceEpoch) {
    text(LocalDate.ofEpochDay(daysSinceEpoch).toString());
  }

  default void timeOfDay(long ticks, long ticksPerSecond) {
    text(LocalTime.MIDNIGHT.plusNanos(ticks * (1_000_000_000 / ticksPerSecond)).toString());
  }

  default void instant(long ticksSinceEpoch, long ticksPerSecond) {
    long nanos = Math.floorMod(ticksSinceEpoch, ticksPerSecond) * (1_000_000_000 / ticksPerSecond);
    text(Times.text(Math.floorDiv(ticksSinceEpoch, ticksPerSecond), (int) nanos));
  }
}
