package dev.huddle.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import dev.huddle.data.format.ByteSource;
import dev.huddle.data.format.Limits;
import dev.huddle.data.read.spi.LogReader;
import dev.huddle.data.store.spi.Spool;
import dev.huddle.log.Batch;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.spi.BatchJoin;
import dev.huddle.log.spi.CollectingPass;
import dev.huddle.log.spi.SamplingPass;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeLogsTest extends Reading {
  private static final int ROWS = 70_000;

  @Test
  void noBitDependsOnThreadsColumnOrderFilesOrSpilling() {
    Random random = new Random(1);
    double[] x = random.doubles(ROWS).map(u -> 1e6 + 100 * u).toArray();
    Path plain =
        log(
            "x,town,"
                + HEADER
                + lines(
                    ROWS,
                    row -> x[row] + ",t" + row % 50 + "," + row % 300 + "," + row % 7 + ",0.5"));
    List<Path> shuffled =
        IntStream.range(0, 2)
            .mapToObj(
                half ->
                    file(
                        half + ".csv",
                        "propensity,note_id,reward,action,town,x\n"
                            + lines(
                                ROWS / 2,
                                i -> {
                                  int row = half * ROWS / 2 + i;
                                  return "0.5,\""
                                      + "line\n".repeat(row % 20)
                                      + "\","
                                      + row % 7
                                      + ","
                                      + row % 300
                                      + ",t"
                                      + row % 50
                                      + ","
                                      + x[row];
                                })))
            .toList();
    var target = table("action,probability\n1,0.5\n2,0.5\n");

    Seen expected = seen(plain, target.threads(1));
    try (LogSet spilled =
        new LogReader(target.threads(3).build(), new Spool(0, 0)).read(shuffled)) {
      assertThat(Seen.of(spilled.log()).equals(expected)).isTrue();
    }
    assertThat(expected.batchSizes()).hasSizeGreaterThan(2);
    assertThat(expected.rows().get(ROWS - 1).id()).isEqualTo(ROWS - 1);
  }

  @Test
  void aBadRowIsFoundOnItsLineAfterPiecesWithAndWithoutQuotes() {
    int rows = 90_000;
    String padding = "x".repeat(100);
    String body =
        lines(
            rows,
            row ->
                (row == 30_000 ? "\"two\nlines\"" : padding)
                    + (row % 10_000 == 5 ? ",a,1,1\n" : ",a,1,1"));
    // The header, the rows, one line inside quotes and nine blank lines come before it.
    String place = "line " + (1 + rows + 1 + 9 + 1);

    for (int threads : new int[] {1, 4}) {
      refused(log("note_id," + HEADER + body + "x,a,1,2\n"), uniform().threads(threads), place);
      refused(log("note_id," + HEADER + body + "x,a,1\n"), uniform().threads(threads), place);
      refused(log("note_id," + HEADER + body + "\"x,a,1,1\n"), uniform().threads(threads), place);
    }
  }

  @Test
  void aPassThatSamplesGetsTheSameRowsUnderTheSameIds() {
    Path file =
        log("x," + HEADER + lines(ROWS, row -> row + ".5,a" + row % 3 + "," + row + ",0.5"));
    try (LogSet read = Logs.read(List.of(file), uniform().build())) {
      LogSchema schema = read.log().schema();
      Batch sample = BatchJoin.of(schema, read.log().run(new EveryThousandth()));

      assertThat(Seen.of(Log.of(schema, sample)).rows())
          .hasSize(ROWS / 1_000)
          .isEqualTo(
              Seen.of(read.log()).rows().stream().filter(row -> row.id() % 1_000 == 7).toList());
    }
  }

  /** It keeps all that it is given, to show what that is. */
  private record EveryThousandth() implements CollectingPass, SamplingPass<List<Batch>> {
    @Override
    public int[] drawn(long firstId, int rows) {
      return IntStream.range(0, rows).filter(row -> (firstId + row) % 1_000 == 7).toArray();
    }

    @Override
    public Batch keep(Batch batch) {
      return batch;
    }
  }

  @Test
  void longDistinctTextsMakeSmallerBatches() {
    String rows = lines(5_000, row -> "x".repeat(4_000) + row + ",a,1,1");

    assertThat(seen(log("review," + HEADER + rows), uniform()).batchSizes())
        .allMatch(size -> size * 4_000 <= 8 << 20);
  }

  @Test
  void tenThousandActionsWorkAsColumns() {
    String header = lines(10_000, action -> "target_" + action).replace('\n', ',') + HEADER;
    String shares = "0.0001,".repeat(10_000);

    Seen seen = seen(log(header + lines(3, row -> shares + row + ",1,0.0002")), options());
    assertThat(seen.actions()).hasSize(10_000);
    assertThat(seen.ips()).isEqualTo(0.5);
  }

  @Test
  void aLongLineIsReadAndALongerOneRefused() {
    String header = "note_id," + HEADER + "x,a,1,1\n".repeat(5);

    assertThat(seen(log(header + "x".repeat(3 << 20) + ",a,1,1\n"), uniform()).rows()).hasSize(6);
    refused(log(header + "x".repeat(Limits.LINE_BYTES + 1)), uniform(), "line 7", "8 MB");
    refused(log("x".repeat(Limits.LINE_BYTES + 1)), uniform(), "line 1", "8 MB");
  }

  @Test
  void eachCountHasALimit() {
    refused(log("c,".repeat(Limits.COLUMNS) + HEADER), uniform(), "line 1", "50,000");
    String wide = lines(Limits.CONTEXT_WIDTH + 1, column -> "c" + column).replace('\n', ',');
    refused(log(wide + HEADER), uniform(), "context columns", "10,000");
    refused(log(HEADER + "a".repeat(501) + ",1,1"), uniform(), "line 2", "500 characters");
    var many = log("town," + HEADER + lines(Limits.LEVELS + 1, row -> "t" + row + ",a,1,1"));
    refused(many, uniform().column(Role.ACTION, "town"), "line 100002, column 'town'", "100,000");
    refused(many, uniform().column(Role.GROUP, "town"), "line 1002, column 'town'", "1,000");
    refused(many, uniform().context(List.of("town")), "column 'town'", "250,000");
  }

  @Test
  void aFileThatUnpacksOutOfAllProportionIsRefused() throws IOException {
    byte[] frame = Zstd.compress(new byte[1 << 24]);
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    IntStream.range(0, 17).forEach(copy -> frames.writeBytes(frame));

    try (InputStream bytes = ByteSource.of(file("bomb.zst", frames.toByteArray())).open()) {
      assertThatThrownBy(() -> bytes.transferTo(OutputStream.nullOutputStream()))
          .hasMessageContainingAll("bomb.zst", "limit of 256 MB");
    }
  }
}
