package dev.huddle.data.format.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BitVectorHelper;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.complex.MapVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/** Makes the Arrow vector of one column. */
public record VectorMaker(String name, BufferAllocator allocator) {
  private static final ArrowType NUMBER =
      new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);

  /** A dictionary can repeat one long text without the file growing. */
  private static final int MOST_TEXT_BYTES = 1 << 27;

  FieldVector singles(ValueList values) {
    return make(field(name, values), vector -> fill(vector, values));
  }

  /** Each row's index in a dictionary. */
  public FieldVector codes(int[] codes, int rows) {
    IntVector vector = new IntVector(name, allocator);
    allocate(vector, rows).asIntBuffer().put(codes, 0, rows);
    return vector;
  }

  /** Lists that start at the given places in {@code elements}; -1 stands for no list. */
  FieldVector lists(int[] starts, ValueList elements) {
    Field lists = nested(name, ArrowType.List.INSTANCE, true, field("item", elements));
    return make(
        lists,
        vector -> {
          fill(delimit((ListVector) vector, starts, elements.size()), elements);
          vector.setValueCount(starts.length);
        });
  }

  FieldVector maps(int[] starts, ValueList keys, ValueList numbers) {
    Field entry =
        nested(
            MapVector.DATA_VECTOR_NAME,
            ArrowType.Struct.INSTANCE,
            false,
            Field.notNullable(MapVector.KEY_NAME, ArrowType.Utf8.INSTANCE),
            Field.nullable(MapVector.VALUE_NAME, NUMBER));
    return make(
        nested(name, new ArrowType.Map(false), true, entry),
        vector -> {
          StructVector entries = (StructVector) delimit((MapVector) vector, starts, keys.size());
          fill(entries.getChild(MapVector.KEY_NAME), keys);
          fill(entries.getChild(MapVector.VALUE_NAME), numbers);
          for (int index = 0; index < keys.size(); index++) {
            entries.setIndexDefined(index);
          }
          vector.setValueCount(starts.length);
        });
  }

  private FieldVector make(Field field, Consumer<FieldVector> filler) {
    FieldVector vector = field.createVector(allocator);
    try {
      filler.accept(vector);
      return vector;
    } catch (RuntimeException failure) {
      vector.close();
      throw failure;
    }
  }

  /** Sets where each list ends, and returns the vector of their elements. */
  private static FieldVector delimit(ListVector vector, int[] starts, int elements) {
    vector.setInitialCapacity(starts.length + 1, 1);
    vector.allocateNew();
    int end = elements;
    for (int row = starts.length - 1; row >= 0; row--) {
      vector.getOffsetBuffer().setInt((row + 1L) * ListVector.OFFSET_WIDTH, end);
      if (starts[row] >= 0) {
        BitVectorHelper.setBit(vector.getValidityBuffer(), row);
        end = starts[row];
      }
    }
    vector.setLastSet(starts.length - 1);
    return vector.getDataVector();
  }

  private void fill(FieldVector vector, ValueList values) {
    if (vector instanceof Float8Vector numbers) {
      fillNumbers(numbers, values);
    } else {
      fillTexts((VarCharVector) vector, values);
    }
    vector.setValueCount(values.size());
  }

  private void fillNumbers(Float8Vector vector, ValueList values) {
    int size = values.size();
    double[] numbers = values.numbers();
    allocate(vector, size).asDoubleBuffer().put(numbers, 0, size);
    for (int gap = nextGap(numbers, 0, size); gap < size; gap = nextGap(numbers, gap + 1, size)) {
      BitVectorHelper.unsetBit(vector.getValidityBuffer(), gap);
    }
  }

  private static int nextGap(double[] numbers, int from, int to) {
    int at = from;
    while (at < to && !Double.isNaN(numbers[at])) {
      at++;
    }
    return at;
  }

  /**
   * Gives a vector room for values that are not null, and returns their bytes. Arrow's own way
   * would round the room up to a power of two, and clear it.
   */
  private ByteBuffer allocate(BaseFixedWidthVector vector, int values) {
    int bytes = values * vector.getTypeWidth();
    try (ArrowBuf validity = allocator.buffer((values + 7L) / 8);
        ArrowBuf data = allocator.buffer(bytes)) {
      validity.setOne(0L, (values + 7L) / 8);
      vector.loadFieldBuffers(new ArrowFieldNode(values, 0), List.of(validity, data));
      return data.nioBuffer(0, bytes).order(ByteOrder.nativeOrder());
    }
  }

  private void fillTexts(VarCharVector vector, ValueList values) {
    TextColumn texts = new TextColumn(values.size());
    BitSet gaps = new BitSet();
    long bytes = 0;
    for (int index = 0; index < values.size(); index++) {
      String text = values.textAt(index);
      if (text == null) {
        gaps.set(index);
        text = "";
      }
      bytes += text.length();
      if (bytes > MOST_TEXT_BYTES) {
        throw new BadRecordException(
            "column '%s' is past the limit of 128 MB of text in a few rows. Pass --ignore %s"
                .formatted(name, name));
      }
      byte[] encoded = text.getBytes(UTF_8);
      texts.add(encoded, 0, encoded.length);
    }
    texts.fill(vector);
    gaps.stream().forEach(gap -> BitVectorHelper.unsetBit(vector.getValidityBuffer(), gap));
  }

  private static Field field(String name, ValueList values) {
    return Field.nullable(name, values.holdsText() ? ArrowType.Utf8.INSTANCE : NUMBER);
  }

  private static Field nested(String name, ArrowType type, boolean nullable, Field... children) {
    return new Field(name, new FieldType(nullable, type, null), List.of(children));
  }
}
