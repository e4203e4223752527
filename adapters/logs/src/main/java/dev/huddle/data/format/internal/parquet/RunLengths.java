package dev.huddle.data.format.internal.parquet;

import dev.huddle.data.format.spi.Damage;
import dev.huddle.data.source.spi.bytes.ByteWords;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Reads Parquet's small whole numbers, which are levels and dictionary codes. They come in runs,
 * each of which either repeats one number or packs some into a fixed number of bits.
 */
final class RunLengths {
  private final byte[] bytes;
  private final int end;
  private final int width;
  private final int[] one = new int[1];
  private int at;
  private long leftInRun;
  private boolean repeats;

  private int repeated;

  /** Where the next number of a packed run starts. */
  private long bit;

  RunLengths(byte[] bytes, int from, int to, int width) {
    Damage.require(from >= 0 && from <= to && to <= bytes.length, "a page is cut short");
    Damage.require(width >= 0 && width <= Integer.SIZE, "a page's numbers are too wide");
    this.bytes = bytes;
    this.at = from;
    this.end = to;
    this.width = width;
  }

  /** One number without end, for levels that a page need not store. */
  static RunLengths zeros() {
    RunLengths zeros = new RunLengths(new byte[0], 0, 0, 0);
    zeros.repeats = true;
    zeros.leftInRun = Long.MAX_VALUE;
    return zeros;
  }

  /** Takes levels in the older BIT_PACKED encoding, and spells each as a run of one. */
  static RunLengths highBitFirst(ByteBuffer page, int count, int width) {
    int start = page.position();
    page.position(Math.toIntExact(start + ((long) count * width + 7) / Byte.SIZE));
    byte[] runs = new byte[Math.multiplyExact(2, count)];
    for (long bit = 0; bit < (long) count * width; bit++) {
      int run = 2 * (int) (bit / width);
      int set = (page.get(start + (int) (bit / Byte.SIZE)) >> (7 - bit % Byte.SIZE)) & 1;
      runs[run] = 2;
      runs[run + 1] = (byte) (2 * runs[run + 1] + set);
    }
    return new RunLengths(runs, 0, runs.length, width);
  }

  int next() {
    read(one, 0, 1);
    return one[0];
  }

  /**
   * Passes over some numbers if one run shows that they all have this value, and says if it did.
   */
  boolean skipIfAll(int value, int count) {
    startRun();
    boolean all = repeats && repeated == value && leftInRun >= count;
    leftInRun -= all ? count : 0;
    return all;
  }

  /** Reads some numbers into an array, and gives the largest of them. */
  int read(int[] into, int offset, int count) {
    int largest = 0;
    for (int done = 0; done < count; ) {
      startRun();
      int from = offset + done;
      int taken = (int) Math.min(count - done, leftInRun);
      if (repeats) {
        Arrays.fill(into, from, from + taken, repeated);
      }
      largest = Math.max(largest, repeats ? repeated : unpack(into, from, from + taken));
      leftInRun -= taken;
      done += taken;
    }
    return largest;
  }

  private int unpack(int[] into, int from, int to) {
    long last = bit + (long) (to - from) * width;
    Damage.require(last <= (long) Byte.SIZE * end, "a page is cut short");
    int first = (int) (bit >>> 3);
    at = (int) ((last + 7) >>> 3);
    // Numbers are cut out of whole words, which at the end of the array need some padding.
    boolean padded = at + Long.BYTES > bytes.length;
    byte[] words = padded ? Arrays.copyOfRange(bytes, first, at + Long.BYTES) : bytes;
    int largest = cut(words, padded ? 0 : first, (int) (bit & 7), into, from, to);
    bit = last;
    return largest;
  }

  private int cut(byte[] words, int firstByte, int firstBit, int[] into, int from, int to) {
    int mask = (int) Math.min(Integer.MAX_VALUE, (1L << width) - 1);
    int eights = width < Byte.SIZE ? (to - from) / Byte.SIZE : 0;
    int largest = cutEights(words, firstByte, firstBit, into, from, eights);
    int done = Byte.SIZE * eights;
    for (int i = from + done, next = firstBit + done * width; i < to; i++, next += width) {
      int value = (int) (ByteWords.at(words, firstByte + (next >>> 3)) >>> (next & 7)) & mask;
      into[i] = value;
      largest = Math.max(largest, value);
    }
    return largest;
  }

  /** Eight numbers take {@code width} bytes, so narrow ones all come from one word. */
  private int cutEights(
      byte[] words, int firstByte, int firstBit, int[] into, int from, int count) {
    int bits = width;
    int mask = (1 << bits) - 1;
    int largest = 0;
    for (int eight = 0; eight < count; eight++) {
      long word = ByteWords.at(words, firstByte + eight * bits) >>> firstBit;
      int low = (int) word;
      int high = (int) (word >>> (4 * bits));
      int i = from + Byte.SIZE * eight;
      for (int place = 0; place < 4; place++) {
        int first = (low >>> (place * bits)) & mask;
        int second = (high >>> (place * bits)) & mask;
        into[i + place] = first;
        into[i + 4 + place] = second;
        largest = Math.max(largest, Math.max(first, second));
      }
    }
    return largest;
  }

  private void startRun() {
    while (leftInRun == 0) {
      long header = 0;
      for (int shift = 0, last = 0x80; last >= 0x80; shift += 7) {
        Damage.require(shift < Integer.SIZE, "a run's length is wrong");
        last = nextByte();
        header |= (last & 0x7fL) << shift;
      }
      repeats = (header & 1) == 0;
      leftInRun = (header >>> 1) * (repeats ? 1 : Byte.SIZE);
      repeated = 0;
      bit = (long) Byte.SIZE * at;
      for (int shift = 0; repeats && shift < width; shift += Byte.SIZE) {
        repeated |= (nextByte() << shift) & Integer.MAX_VALUE;
      }
    }
  }

  private int nextByte() {
    Damage.require(at < end, "a page is cut short");
    return bytes[at++] & 0xff;
  }
}
