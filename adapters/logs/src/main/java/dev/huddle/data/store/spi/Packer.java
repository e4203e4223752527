package dev.huddle.data.store.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.Keys;
import dev.huddle.data.schema.spi.rows.Labels;
import dev.huddle.data.schema.spi.rows.ParsedColumn;
import dev.huddle.data.schema.spi.rows.Reals;
import dev.huddle.data.schema.spi.rows.Rows;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes rows in few bytes: a constant column takes none per row, and one with few distinct values
 * takes one or two. {@link Unpacker} reads them back, within the same process only.
 */
public final class Packer {
  private ByteBuffer out;

  private Packer(Rows rows) {
    int capacity = (rows.size() + 64) * rows.columns().size() + PackedDoubles.roomForFew(0);
    out = ByteBuffer.allocate(capacity).order(ByteOrder.nativeOrder());
  }

  public static byte[] pack(Rows rows) {
    Packer packer = new Packer(rows);
    packer.room(2 * Integer.BYTES).putInt(rows.size()).putInt(rows.columns().size());
    for (ParsedColumn column : rows.columns()) {
      int start = packer.room(Integer.BYTES).putInt(0).position();
      packer.column(column);
      packer.out.putInt(start - Integer.BYTES, packer.out.position() - start);
    }
    return Arrays.copyOf(packer.out.array(), packer.out.position());
  }

  private void column(ParsedColumn column) {
    if (column instanceof Reals reals) {
      begin(Shape.REALS).doubles(reals);
    } else if (column instanceof Labels labels) {
      begin(Shape.LABELS).labels(labels);
    } else if (column instanceof Keys keys) {
      begin(Shape.KEYS).room(Long.BYTES * keys.hashes().length).asLongBuffer().put(keys.hashes());
      out.position(out.position() + Long.BYTES * keys.hashes().length);
    } else if (column instanceof Entries entries) {
      entries(entries);
    }
  }

  private void entries(Entries entries) {
    if (entries.isEmpty()) {
      begin(Shape.NO_ENTRIES);
    } else if (entries.isNumbers()) {
      begin(Shape.NUMBER_ENTRIES).doubles(entries.values());
    } else if (entries.isLabels()) {
      begin(Shape.LABEL_ENTRIES).labels(entries.keys());
    } else {
      int[] lengths = new int[entries.rows()];
      int longest = 0;
      for (int row = 0; row < lengths.length; row++) {
        lengths[row] = entries.end(row) - entries.start(row);
        longest = Math.max(longest, lengths[row]);
      }
      begin(Shape.ENTRIES).ints(lengths, longest);
      labels(entries.keys());
      doubles(entries.values());
    }
  }

  @SuppressWarnings("EnumOrdinal") // packed rows do not outlive the run
  private Packer begin(Shape shape) {
    room(1).put((byte) shape.ordinal());
    return this;
  }

  private void labels(Labels labels) {
    room(Integer.BYTES).putInt(labels.dictionary().size());
    for (String label : labels.dictionary()) {
      byte[] bytes = label.getBytes(UTF_8);
      room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }
    ints(labels.codes(), labels.dictionary().size());
  }

  private void ints(int[] values, int bound) {
    PackedInts.write(values, bound, room(PackedInts.room(values.length, bound)));
  }

  private void doubles(Reals reals) {
    double[] values = reals.values();
    if (!PackedDoubles.writeFew(values, room(PackedDoubles.roomForFew(values.length)))) {
      PackedDoubles.writeAll(values, room(1 + Double.BYTES * values.length));
    }
  }

  private ByteBuffer room(int bytes) {
    if (out.remaining() < bytes) {
      ByteBuffer larger = ByteBuffer.allocate(2 * out.position() + bytes);
      out = larger.order(ByteOrder.nativeOrder()).put(out.flip());
    }
    return out;
  }
}
