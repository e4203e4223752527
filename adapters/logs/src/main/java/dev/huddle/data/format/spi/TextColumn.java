package dev.huddle.data.format.spi;

import dev.huddle.data.source.spi.bytes.ByteWords;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VarCharVector;

/** Collects text in Arrow's layout, to be moved into a vector in one copy. */
public final class TextColumn {
  private byte[] data;
  private int[] offsets;
  private int rows;

  public TextColumn(int expectedRows) {
    data = new byte[Long.BYTES * expectedRows];
    offsets = new int[expectedRows + 1];
  }

  public void add(byte[] bytes, int from, int to) {
    int start = offsets[rows];
    int end = start + to - from;
    if (end + Long.BYTES > data.length) {
      data = Arrays.copyOf(data, 2 * end + Long.BYTES);
    }
    if (++rows == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * rows);
    }
    if (to - from <= Long.BYTES && from + Long.BYTES <= bytes.length) {
      ByteWords.put(data, start, ByteWords.at(bytes, from));
    } else {
      System.arraycopy(bytes, from, data, start, to - from);
    }
    offsets[rows] = end;
  }

  public VarCharVector toVector(String name, BufferAllocator allocator) {
    VarCharVector vector = new VarCharVector(name, allocator);
    fill(vector);
    return vector;
  }

  /** Fills a new vector with the cells, none of which is null. */
  void fill(VarCharVector vector) {
    ByteBuffer starts = ByteBuffer.allocate(Integer.BYTES * (rows + 1));
    starts.order(ByteOrder.nativeOrder()).asIntBuffer().put(offsets, 0, rows + 1);
    vector.allocateNew(Math.max(1, offsets[rows]), Math.max(1, rows));
    vector.getDataBuffer().setBytes(0, data, 0, offsets[rows]);
    vector.getOffsetBuffer().setBytes(0, starts.array());
    vector.getValidityBuffer().setOne(0L, (rows + 7L) / 8);
    vector.setLastSet(rows - 1);
    vector.setValueCount(rows);
  }
}
