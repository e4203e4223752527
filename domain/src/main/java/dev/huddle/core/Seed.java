package dev.huddle.core;

import java.io.Serializable;
import java.util.SplittableRandom;

/**
 * Where randomness comes from. A seed is split by purpose or index, never by order of use, so a
 * result does not depend on what else ran or on which thread.
 */
public record Seed(long value) implements Serializable {
  /** The seed of every run that names none. */
  public static final Seed DEFAULT = new Seed(43);

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** An independent seed for the {@code index}th of many. */
  public Seed derive(long index) {
    return new Seed(hash(index));
  }

  /** An independent seed for a named purpose. */
  public Seed derive(String purpose) {
    return derive(~(long) purpose.hashCode() << 20);
  }

  /** A new generator, which gives the same numbers each time. */
  public SplittableRandom random() {
    return new SplittableRandom(mix(value));
  }

  /** A number in [0, 1) that depends on this seed and {@code index} alone. */
  public double uniform(long index) {
    return (hash(index) >>> 11) * 0x1p-53;
  }

  private long hash(long index) {
    return mix(mix(value) + GOLDEN_RATIO * (index + 1));
  }

  /** The SplitMix64 finaliser (Steele, Lea and Flood, 2014). */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
