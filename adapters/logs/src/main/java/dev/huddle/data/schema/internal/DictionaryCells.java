package dev.huddle.data.schema.internal;

import dev.huddle.core.spi.Columns;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.arrow.vector.IntVector;
import org.jspecify.annotations.Nullable;

/** Indexes into a few distinct values, each of which is parsed and hashed once. */
final class DictionaryCells extends CellValues {
  private final CellValues entries;
  private final int[] indexes;

  /** Each entry's code plus one, or 0 until a row has asked for it. */
  private final int[] codes;

  private double @Nullable [] numbers;

  DictionaryCells(CellValues entries, IntVector vector, int size) {
    super(size);
    this.entries = entries;
    this.codes = new int[entries.size()];
    this.indexes = new int[size];
    ByteBuffer bytes = vector.getDataBuffer().nioBuffer(0, Integer.BYTES * size);
    bytes.order(ByteOrder.nativeOrder()).asIntBuffer().get(indexes);
  }

  @Override
  public double number(int index) {
    return entryNumbers()[indexes[index]];
  }

  @Override
  public double[] numbers() {
    return Columns.pick(entryNumbers(), indexes);
  }

  private double[] entryNumbers() {
    if (numbers == null) {
      numbers = new double[entries.size()];
      Arrays.setAll(numbers, entries::number);
    }
    return numbers;
  }

  @Override
  public int code(int index) {
    int entry = indexes[index];
    if (codes[entry] == 0) {
      codes[entry] = super.code(index) + 1;
    }
    return codes[entry] - 1;
  }

  @Override
  int[] codes() {
    for (int index = nextUncoded(0); index < indexes.length; index = nextUncoded(index + 1)) {
      code(index);
    }
    int[] byEntry = new int[codes.length];
    Arrays.setAll(byEntry, entry -> codes[entry] - 1);
    return Columns.pick(byEntry, indexes);
  }

  /** A loop of its own, since one that also numbered the labels would be slow to compile. */
  private int nextUncoded(int from) {
    int index = from;
    while (index < indexes.length && codes[indexes[index]] != 0) {
      index++;
    }
    return index;
  }

  @Override
  public String text(int index) {
    return entries.text(indexes[index]);
  }

  @Override
  double plainNumber(int index) {
    return entries.plainNumber(indexes[index]);
  }

  @Override
  public long[] ids() {
    // A file's dictionary of users can be far larger than a batch.
    return entries.size() > indexes.length ? super.ids() : Columns.pick(entries.ids(), indexes);
  }

  @Override
  public double seconds(int index) {
    return entries.seconds(indexes[index]);
  }

  @Override
  boolean hasBrackets() {
    return entries.hasBrackets();
  }

  @Override
  boolean isEmpty(int index) {
    return entries.isEmpty(indexes[index]);
  }

  @Override
  long hash(int index) {
    return entries.hash(indexes[index]);
  }

  @Override
  String spell(int index) {
    return entries.spell(indexes[index]);
  }
}
