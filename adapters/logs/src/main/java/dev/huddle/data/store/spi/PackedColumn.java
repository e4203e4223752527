package dev.huddle.data.store.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;

/** One column of {@link PackedRows}, in which what its {@link Shape} implies is a constant. */
final class PackedColumn {
  private static final Shape[] SHAPES = Shape.values();

  private final Shape shape;
  private final ByteBuffer in;
  private int[] starts = {};
  private List<String> dictionary = List.of("");
  private PackedInts codes = PackedInts.ZEROS;
  private PackedDoubles numbers = PackedDoubles.ONES;

  PackedColumn(ByteBuffer in, int rows) {
    this.in = in;
    shape = SHAPES[in.get()];
    if (shape == Shape.ENTRIES) {
      starts = new int[rows + 1];
      PackedInts.read(in, rows).copy(0, rows, 0, starts, 1);
      for (int row = 0; row < rows; row++) {
        starts[row + 1] += starts[row];
      }
    }
    if (shape == Shape.ENTRIES || shape == Shape.LABELS || shape == Shape.LABEL_ENTRIES) {
      dictionary = readDictionary();
      codes = PackedInts.read(in, firstValue(rows));
    }
    if (shape == Shape.ENTRIES || shape == Shape.REALS || shape == Shape.NUMBER_ENTRIES) {
      numbers = PackedDoubles.read(in, firstValue(rows));
    }
  }

  Shape shape() {
    return shape;
  }

  /** How many values the rows before this one hold. */
  int firstValue(int row) {
    return shape == Shape.ENTRIES ? starts[row] : shape == Shape.NO_ENTRIES ? 0 : row;
  }

  List<String> dictionary() {
    return dictionary;
  }

  PackedInts codes() {
    return codes;
  }

  PackedDoubles numbers() {
    return numbers;
  }

  LongBuffer keys() {
    return in.asLongBuffer();
  }

  private List<String> readDictionary() {
    List<String> labels = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      int length = in.getInt();
      labels.add(new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8));
      in.position(in.position() + length);
    }
    return labels;
  }
}
