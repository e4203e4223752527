package dev.huddle.data.schema.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.huddle.data.format.DecimalMark;
import dev.huddle.data.schema.spi.rows.Hashes;
import dev.huddle.data.source.spi.text.Label;
import dev.huddle.data.source.spi.text.Names;
import dev.huddle.data.source.spi.text.PlainNumbers;
import dev.huddle.data.source.spi.text.Times;
import dev.huddle.data.source.spi.text.WrittenNumbers;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.arrow.vector.BaseVariableWidthVector;

/** Text. Plain numbers are parsed from their bytes, and anything else once per distinct value. */
final class TextCells extends CellValues {
  /** Marks a code that is not parsed yet, since no text parses to it. */
  private static final double UNPARSED = Double.POSITIVE_INFINITY;

  private final byte[] data;
  private final int[] offsets;
  private final DecimalMark mark;
  private final int markByte;
  private boolean typed;
  private double[] numberByCode = {Double.NaN};

  private TextCells(byte[] paddedData, int[] offsets, DecimalMark mark) {
    super(offsets.length - 1);
    this.data = paddedData;
    this.offsets = offsets;
    this.mark = mark;
    this.markByte =
        switch (mark) {
          case POINT -> '.';
          case COMMA -> ',';
          case UNKNOWN -> Integer.MAX_VALUE;
        };
  }

  /** Copies a vector that has no nulls in bulk. */
  static TextCells copyOf(BaseVariableWidthVector vector, int size, DecimalMark mark) {
    byte[] starts = new byte[Integer.BYTES * (size + 1)];
    vector.getOffsetBuffer().getBytes(0, starts);
    int[] offsets = new int[size + 1];
    ByteBuffer.wrap(starts).order(ByteOrder.nativeOrder()).asIntBuffer().get(offsets);
    byte[] data = new byte[offsets[size] + Long.BYTES];
    vector.getDataBuffer().getBytes(0, data, 0, offsets[size]);
    return new TextCells(data, offsets, mark);
  }

  static TextCells of(int size, IntFunction<String> texts, DecimalMark mark) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    int[] offsets = new int[size + 1];
    for (int index = 0; index < size; index++) {
      data.writeBytes(texts.apply(index).getBytes(UTF_8));
      offsets[index + 1] = data.size();
    }
    data.writeBytes(new byte[Long.BYTES]);
    return new TextCells(data.toByteArray(), offsets, mark);
  }

  /** Says whether the file declares these to be text, so that a label is never a number. */
  TextCells typed(boolean declared) {
    typed = declared;
    return this;
  }

  @Override
  public double number(int index) {
    double plain = plainNumber(index);
    return Double.isNaN(plain) ? written(index) : plain;
  }

  @Override
  double plainNumber(int index) {
    return PlainNumbers.parse(data, offsets[index], offsets[index + 1], markByte);
  }

  @Override
  public double seconds(int index) {
    return Times.seconds(data, offsets[index], offsets[index + 1]);
  }

  @Override
  boolean hasBrackets() {
    for (int index = 0; index + 1 < offsets.length; index++) {
      if (!isEmpty(index) && WrittenLists.opens((char) data[offsets[index]])) {
        return true;
      }
    }
    return false;
  }

  private double written(int index) {
    int code = code(index);
    if (code >= numberByCode.length) {
      int known = numberByCode.length;
      numberByCode = Arrays.copyOf(numberByCode, 2 * code);
      Arrays.fill(numberByCode, known, numberByCode.length, UNPARSED);
    }
    if (numberByCode[code] == UNPARSED) {
      numberByCode[code] = WrittenNumbers.parse(Names.clean(text(index)), mark);
    }
    return numberByCode[code];
  }

  @Override
  public String text(int index) {
    return new String(data, offsets[index], offsets[index + 1] - offsets[index], UTF_8);
  }

  @Override
  boolean isEmpty(int index) {
    return offsets[index] == offsets[index + 1];
  }

  @Override
  long hash(int index) {
    return Hashes.of(data, offsets[index], offsets[index + 1]);
  }

  @Override
  String spell(int index) {
    return typed ? Label.ofText(text(index)) : Label.of(text(index), mark);
  }
}
