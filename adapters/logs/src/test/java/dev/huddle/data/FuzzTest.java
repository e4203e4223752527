package dev.huddle.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.huddle.core.InvalidInputException;
import dev.huddle.data.source.spi.bytes.ByteWords;
import dev.huddle.data.source.spi.text.PlainNumbers;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded fuzzing of the parsers, against FastCSV's writer and the JDK's parser of numbers. */
class FuzzTest extends Reading {
  private final Random random = new Random(20_250_503);

  @Test
  void whateverAnotherLibraryWritesIsReadBack() throws IOException {
    for (char delimiter : ",;\t|".toCharArray()) {
      StringWriter text = new StringWriter();
      List<String> actions = new ArrayList<>();
      LineDelimiter end = delimiter == ',' ? LineDelimiter.CRLF : LineDelimiter.LF;
      try (CsvWriter out =
          CsvWriter.builder().fieldSeparator(delimiter).lineDelimiter(end).build(text)) {
        out.writeRecord("id", "action", "reward", "note_id");
        for (int row = 0; row < 12_000; row++) {
          actions.add("<" + noise("a,;\t|\"\n é€😀", 3) + ">");
          out.writeRecord(noise("x,\"\n", 9), actions.get(row), "1", noise("xxxxxxé,;\"\n", 180));
        }
      }
      assertThat(
              seen(log(text.toString()), options().column(Role.TARGET_PROPENSITY, "reward"))
                  .each(Seen.Row::action))
          .isEqualTo(actions);
    }
  }

  @Test
  void linesAreCountedAsAPlainLoopCountsThem() {
    for (int i = 0; i < 5_000; i++) {
      String text = noise(i % 2 == 0 ? "ab\n\n\t\u000b!#é" : "abcdefgh\n\"", 40);
      byte[] bytes = text.getBytes(UTF_8);
      assertThat(ByteWords.contains(bytes, 0, bytes.length, '"')).isEqualTo(text.contains("\""));
      assertThat(ByteWords.count(bytes, 0, bytes.length, '\n'))
          .isEqualTo(text.chars().filter(c -> c == '\n').count());
    }
  }

  @Test
  void numbersAreTheJdksToTheLastBit() {
    for (int i = 0; i < 100_000; i++) {
      String text =
          switch (i % 5) {
            case 0 -> Double.toString(Double.longBitsToDouble(random.nextLong()));
            case 2 -> Double.toString(random.nextGaussian() / (1 << random.nextInt(30)));
            case 3 -> nearlyHalfway();
            case 1 ->
                BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(25))
                    .toPlainString();
            default -> noise("0123456789.-+eE", 8);
          };
      byte[] bytes = text.getBytes(UTF_8);
      assertThat(Double.valueOf(PlainNumbers.parse(bytes, 0, bytes.length, '.')))
          .as(text)
          .isEqualTo(Double.valueOf(finiteOrNaN(text)));
    }
  }

  @Test
  void damagedFilesAreReadSoundlyOrRefusedByName() {
    String log =
        "x,town,position,action,reward,propensity,logging_a,logging_b,best\n1.5,\"N, Y\",1,a,1,0.25,0.25,0.75,a|b\n,Köln,2,b,0,50%,0.5,0.5,b\n-3,Nice,1,b,TRUE,1,0,1,a\n";
    String table = "position,action,probability\n1,a,0.5\n1,b,0.5\n2,b,1\n";
    int refusals = 0;
    for (int i = 0; i < 1_500; i++) {
      var target =
          new PolicySource.Table(
              file("target.csv", i % 4 == 0 ? damaged(table) : table.getBytes(UTF_8)));
      var options =
          options()
              .threads(1)
              .target(target)
              .target(new PolicySource.Greedy("best", 0.1))
              .skipBadRows(i % 3 == 0);
      try (LogSet read =
          read(file("log.csv", i % 4 == 0 ? log.getBytes(UTF_8) : damaged(log)), options)) {
        read.groups().get(0).targets().forEach(each -> assertSound(Seen.of(each.log())));
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageContaining(".csv");
        refusals++;
      }
    }
    assertThat(refusals).isBetween(300, 1_400);
  }

  private static void assertSound(Seen seen) {
    for (Seen.Row row : seen.rows()) {
      assertThat(row.context()).allMatch(Double::isFinite);
      assertThat(row.propensity() <= 0 || row.propensity() > 1).isFalse();
      assertThat(row.target().values().stream().mapToDouble(p -> p).sum())
          .isBetween(1 - 1e-9, 1 + 1e-9);
    }
  }

  private byte[] damaged(String text) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(changed.length());
      changed.replace(at, at + random.nextInt(3), noise(",;\"\n\r\t .-e9%|_\0", 3));
    }
    byte[] bytes = changed.toString().getBytes(UTF_8);
    if (random.nextInt(5) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private String noise(String alphabet, int longest) {
    int[] letters = alphabet.codePoints().toArray();
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(longest + 1), 0, letters.length)
        .forEach(index -> text.appendCodePoint(letters[index]));
    return text.toString();
  }

  /** The midpoint of two neighbouring doubles to 18 digits, which is exact for the larger ones. */
  private String nearlyHalfway() {
    double below = Math.scalb(1 + random.nextDouble(), random.nextInt(70) - 10);
    return new BigDecimal(below)
        .add(new BigDecimal(Math.ulp(below) / 2))
        .round(new MathContext(18))
        .toString();
  }

  private static double finiteOrNaN(String text) {
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
