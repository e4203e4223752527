package dev.huddle.data.schema.internal;

import dev.huddle.data.format.DecimalMark;
import dev.huddle.data.schema.spi.rows.Hashes;
import dev.huddle.data.source.spi.text.Digits;
import dev.huddle.data.source.spi.text.Label;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.ValueVector;
import org.jspecify.annotations.Nullable;

/** Numbers, copied out of their vector. A null or NaN is missing. */
final class NumberCells extends CellValues {
  private final double[] values;

  /** The exact values of a vector of whole numbers, which may be too long for a double. */
  private final long @Nullable [] wholes;

  private NumberCells(double[] values, long @Nullable [] wholes) {
    super(values.length);
    this.values = values;
    this.wholes = wholes;
  }

  static NumberCells ofReals(FloatingPointVector vector, int size) {
    double[] values = new double[size];
    if (vector instanceof Float8Vector doubles && size > 0) {
      ByteBuffer bytes = doubles.getDataBuffer().nioBuffer(0, Double.BYTES * size);
      bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer().get(values);
    } else {
      Arrays.setAll(values, index -> vector.isNull(index) ? 0 : vector.getValueAsDouble(index));
    }
    return new NumberCells(withNulls(values, vector), null);
  }

  static NumberCells ofWholes(BaseIntVector vector, int size) {
    long[] wholes = new long[size];
    double[] values = new double[size];
    for (int index = 0; index < size; index++) {
      wholes[index] = vector.isNull(index) ? 0 : vector.getValueAsLong(index);
      values[index] = (double) wholes[index];
    }
    return new NumberCells(withNulls(values, vector), wholes);
  }

  private static double[] withNulls(double[] values, ValueVector vector) {
    if (vector.getNullCount() > 0) {
      Arrays.setAll(values, index -> vector.isNull(index) ? Double.NaN : values[index]);
    }
    return values;
  }

  @Override
  public double number(int index) {
    return Double.isFinite(values[index]) ? values[index] : Double.NaN;
  }

  @Override
  public double[] numbers() {
    return values;
  }

  @Override
  public String text(int index) {
    if (isEmpty(index)) {
      return "";
    }
    return wholes == null ? Digits.of(values[index]) : Long.toString(wholes[index]);
  }

  @Override
  boolean isEmpty(int index) {
    return Double.isNaN(values[index]);
  }

  @Override
  long hash(int index) {
    return Hashes.next(0, wholes == null ? Double.doubleToLongBits(values[index]) : wholes[index]);
  }

  @Override
  String spell(int index) {
    return Label.of(text(index), DecimalMark.POINT);
  }
}
