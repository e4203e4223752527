package dev.huddle.data.store.spi;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Whole numbers, none negative, as their lowest bytes, then their second bytes, and so on.
 *
 * @param width how many bytes each takes, which is 0 if all equal the {@code constant}
 */
record PackedInts(byte[] bytes, int start, int size, int width, int constant) {
  static final PackedInts ZEROS = new PackedInts(new byte[0], 0, 0, 0, 0);

  /**
   * At most how many bytes {@link #write} takes.
   *
   * @param bound no value is above it
   */
  static int room(int size, int bound) {
    return 1 + Integer.BYTES + width(bound) * size;
  }

  static void write(int[] values, int bound, ByteBuffer out) {
    int size = values.length;
    boolean constant = size == 0 || Arrays.mismatch(values, 0, size - 1, values, 1, size) < 0;
    int width = constant ? 0 : width(bound);
    out.put((byte) width).putInt(size == 0 ? 0 : values[0]);
    for (int plane = 0; plane < width; plane++) {
      writePlane(values, Byte.SIZE * plane, out.array(), out.arrayOffset() + out.position());
      out.position(out.position() + size);
    }
  }

  static PackedInts read(ByteBuffer in, int size) {
    int width = in.get();
    int constant = in.getInt();
    int start = in.position();
    in.position(start + width * size);
    return new PackedInts(in.array(), in.arrayOffset() + start, size, width, constant);
  }

  /**
   * Copies some of the numbers, each plus {@code shift}, to a part of an array that holds zeros.
   */
  void copy(int from, int count, int shift, int[] into, int at) {
    if (width == 0) {
      Arrays.fill(into, at, at + count, constant + shift);
    }
    for (int plane = 0; plane < width; plane++) {
      int first = start + plane * size + from;
      addPlane(bytes, first, count, Byte.SIZE * plane, plane == 0 ? shift : 0, into, at);
    }
  }

  private static int width(int bound) {
    return (Integer.SIZE - Integer.numberOfLeadingZeros(bound) + 7) / Byte.SIZE;
  }

  private static void writePlane(int[] values, int bits, byte[] into, int at) {
    for (int i = 0; i < values.length; i++) {
      into[at + i] = (byte) (values[i] >> bits);
    }
  }

  private static void addPlane(
      byte[] bytes, int first, int count, int bits, int shift, int[] into, int at) {
    for (int i = 0; i < count; i++) {
      into[at + i] += ((bytes[first + i] & 0xff) << bits) + shift;
    }
  }
}
