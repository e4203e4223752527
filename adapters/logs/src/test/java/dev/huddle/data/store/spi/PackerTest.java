package dev.huddle.data.store.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.EntriesBuilder;
import dev.huddle.data.schema.spi.rows.Keys;
import dev.huddle.data.schema.spi.rows.Labels;
import dev.huddle.data.schema.spi.rows.Reals;
import dev.huddle.data.schema.spi.rows.Rows;
import dev.huddle.data.store.spi.Unpacker.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackerTest {
  /** On either side of each limit at which a column is stored differently. */
  private static final int[] VARIETIES = {1, 2, 127, 128, 255, 256, 257, 70_000};

  private final Random random = new Random(1);

  @Test
  void anyStretchesOfColumnsOfAnyShapesComeBackAsTheyWere() {
    for (int trial = 0; trial < 100; trial++) {
      List<Stretch> stretches = new ArrayList<>();
      List<String> expected = new ArrayList<>();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        Rows rows = rows(1 + random.nextInt(900));
        int from = random.nextInt(rows.size());
        int to = from + 1 + random.nextInt(rows.size() - from);
        stretches.add(new Stretch(new PackedRows(Packer.pack(rows)), from, to));
        expected.addAll(spelt(rows).subList(from, to));
      }

      assertThat(spelt(Unpacker.unpack(stretches, column -> true))).isEqualTo(expected);
    }
  }

  private Rows rows(int size) {
    return new Rows(
        size,
        List.of(reals(size), labels(size), new Keys(random.longs(size).toArray()), entries(size)));
  }

  private Reals reals(int size) {
    return new Reals(
        random.ints(size, 0, variety()).mapToDouble(i -> i == 1 ? -0.0 : i / 7.0).toArray());
  }

  private Labels labels(int size) {
    int variety = variety();
    return new Labels(
        IntStream.range(0, variety).mapToObj(i -> "é" + i).toList(),
        random.ints(size, 0, variety).toArray());
  }

  private Entries entries(int size) {
    EntriesBuilder lists = new EntriesBuilder(size);
    for (int row = 0; row < size; row++) {
      for (int left = random.nextInt(3); left > 0; left--) {
        lists.add(random.nextInt(3), random.nextGaussian());
      }
      lists.endRow();
    }
    return switch (random.nextInt(4)) {
      case 0 -> Entries.none(size);
      case 1 -> Entries.of(reals(size));
      case 2 -> Entries.of(labels(size));
      default -> lists.build(List.of("", "a", "b"));
    };
  }

  private int variety() {
    return VARIETIES[random.nextInt(VARIETIES.length)];
  }

  private static List<String> spelt(Rows rows) {
    Entries entries = (Entries) rows.columns().get(3);
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                List.of(
                        ((Reals) rows.columns().get(0)).values()[row],
                        ((Labels) rows.columns().get(1)).get(row),
                        ((Keys) rows.columns().get(2)).hashes()[row],
                        IntStream.range(entries.start(row), entries.end(row))
                            .mapToObj(entry -> entries.key(entry) + "=" + entries.value(entry))
                            .toList())
                    .toString())
        .toList();
  }
}
