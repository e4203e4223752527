package dev.huddle.data.store.spi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Rows as {@link Packer} wrote them. The first thread to need a column reads its dictionary. */
public final class PackedRows {
  private final byte[] bytes;
  private final int size;
  private final int[] starts;
  private final @Nullable PackedColumn[] columns;

  public PackedRows(byte[] bytes) {
    this.bytes = bytes;
    ByteBuffer in = from(0);
    size = in.getInt();
    starts = new int[in.getInt()];
    columns = new PackedColumn[starts.length];
    for (int column = 0; column < starts.length; column++) {
      int length = in.getInt();
      starts[column] = in.position();
      in.position(starts[column] + length);
    }
  }

  public int size() {
    return size;
  }

  int columns() {
    return columns.length;
  }

  synchronized PackedColumn column(int index) {
    PackedColumn column = columns[index];
    if (column == null) {
      column = new PackedColumn(from(starts[index]), size);
      columns[index] = column;
    }
    return column;
  }

  private ByteBuffer from(int position) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).position(position);
  }
}
