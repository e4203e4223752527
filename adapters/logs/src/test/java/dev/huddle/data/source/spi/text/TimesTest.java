package dev.huddle.data.source.spi.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  @ParameterizedTest
  @CsvSource({
    "uuuu-MM-dd, 86400000",
    "uuuu-MM-dd HH:mm, 60000",
    "uuuu-MM-dd'T'HH:mmXXX, 60000",
    "uuuu-MM-dd HH:mm:ss' UTC', 1000",
    "uuuu-MM-dd'T'HH:mm:ssxx, 1000",
    "uuuu-MM-dd HH:mm:ss.SSS, 1",
    "uuuu-MM-dd HH:mm:ss.SSSSSSxxx, 1"
  })
  void aTimeBetweenOtherDigitsIsTheInstantThatJavaWrote(String pattern, long stepMillis) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
    boolean zoned = pattern.toLowerCase(Locale.ROOT).endsWith("x");
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      long millis = random.nextLong(-4_000_000_000_000L, 4_000_000_000_000L);
      millis -= millis % stepMillis;
      ZoneOffset zone = ZoneOffset.ofTotalSeconds(zoned ? 900 * random.nextInt(-48, 49) : 0);
      String text = format.format(Instant.ofEpochMilli(millis).atOffset(zone));

      assertThat(between("12", text, "34:56.7")).as(text).isCloseTo(millis / 1e3, within(1e-5));
      assertThat(Times.seconds(text)).as(text).isCloseTo(millis / 1e3, within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2024-01-0",
        "2024-02-30",
        "20x4-01-01",
        "x024-01-01",
        "2024-1x-01",
        "2024/01/01",
        "2024-01-01 ",
        "2024-01-01 09:3",
        "2024-01-01 09:30:1",
        "2024-01-01_09:30",
        "2024-01-01 09:30+25:00",
        "2024-01-01 09:30 Zürich"
      })
  void otherTextIsNoTimeEvenIfTheNextCellWouldCompleteIt(String text) {
    assertThat(between("", text, "1:00:00")).isNaN();
    assertThat(Times.seconds(text)).isNaN();
  }

  @Test
  void anInstantIsWrittenAsJavaWritesIt() {
    Random random = new Random(1);
    for (int unit : new int[] {1, 1_000, 1_000_000, 1_000_000_000}) {
      for (int trial = 0; trial < 2_000; trial++) {
        long seconds = random.nextLong(-1_000_000_000L, 5_000_000_000L);
        int nanos = random.nextInt(1_000_000_000) / unit * unit;

        assertThat(Times.text(seconds, nanos))
            .isEqualTo(Instant.ofEpochSecond(seconds, nanos).toString());
      }
    }
  }

  private static double between(String before, String text, String after) {
    byte[] bytes = (before + text + after).getBytes(UTF_8);
    return Times.seconds(bytes, before.length(), bytes.length - after.length());
  }
}
