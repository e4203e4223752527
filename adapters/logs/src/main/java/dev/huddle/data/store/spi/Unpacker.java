package dev.huddle.data.store.spi;

import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.Keys;
import dev.huddle.data.schema.spi.rows.Labels;
import dev.huddle.data.schema.spi.rows.ParsedColumn;
import dev.huddle.data.schema.spi.rows.Reals;
import dev.huddle.data.schema.spi.rows.Rows;
import dev.huddle.data.schema.spi.rows.Unread;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads stretches of what {@link Packer} wrote straight into the arrays of one set of rows. */
public final class Unpacker {
  /** The rows from {@code from} up to {@code to}. */
  public record Stretch(PackedRows rows, int from, int to) {}

  /** The same rows of one column. */
  private record Part(PackedColumn column, int from, int to) {
    int firstValue() {
      return column.firstValue(from);
    }

    int values() {
      return column.firstValue(to) - column.firstValue(from);
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private int rows;
  private int values;

  private Unpacker(List<Stretch> stretches, int column) {
    for (Stretch stretch : stretches) {
      Part part = new Part(stretch.rows().column(column), stretch.from(), stretch.to());
      parts.add(part);
      rows += part.to() - part.from();
      values += part.values();
    }
  }

  public static Rows unpack(byte[] bytes) {
    PackedRows all = new PackedRows(bytes);
    return unpack(List.of(new Stretch(all, 0, all.size())), column -> true);
  }

  /** One or more stretches, one after the other, with only the columns whose index is wanted. */
  public static Rows unpack(List<Stretch> stretches, IntPredicate wanted) {
    int size = 0;
    for (Stretch stretch : stretches) {
      size += stretch.to() - stretch.from();
    }
    List<ParsedColumn> columns = new ArrayList<>();
    for (int index = 0; index < stretches.get(0).rows().columns(); index++) {
      columns.add(wanted.test(index) ? new Unpacker(stretches, index).column() : new Unread());
    }
    return new Rows(size, columns);
  }

  private ParsedColumn column() {
    Shape shape = parts.get(0).column().shape();
    for (Part part : parts) {
      shape = part.column().shape() == shape ? shape : Shape.ENTRIES;
    }
    return switch (shape) {
      case REALS -> reals();
      case LABELS -> labels();
      case KEYS -> keys();
      case NO_ENTRIES -> Entries.none(rows);
      case LABEL_ENTRIES -> Entries.of(labels());
      case NUMBER_ENTRIES -> Entries.of(reals());
      case ENTRIES -> new Entries(starts(), labels(), reals());
    };
  }

  private Reals reals() {
    double[] all = new double[values];
    int at = 0;
    for (Part part : parts) {
      part.column().numbers().copy(part.firstValue(), part.values(), all, at);
      at += part.values();
    }
    return new Reals(all);
  }

  private Keys keys() {
    long[] all = new long[values];
    int at = 0;
    for (Part part : parts) {
      part.column().keys().get(part.firstValue(), all, at, part.values());
      at += part.values();
    }
    return new Keys(all);
  }

  private Labels labels() {
    List<String> dictionary = new ArrayList<>();
    int[] codes = new int[values];
    int at = 0;
    for (Part part : parts) {
      List<String> own = part.column().dictionary();
      part.column().codes().copy(part.firstValue(), part.values(), dictionary.size(), codes, at);
      dictionary.addAll(own);
      at += part.values();
    }
    Labels labels = new Labels(dictionary, codes);
    return dictionary.size() > values ? labels.withoutUnused() : labels;
  }

  private int[] starts() {
    int[] starts = new int[rows + 1];
    int at = 0;
    for (Part part : parts) {
      int shift = starts[at] - part.firstValue();
      for (int row = part.from(); row < part.to(); row++) {
        starts[++at] = part.column().firstValue(row + 1) + shift;
      }
    }
    return starts;
  }
}
