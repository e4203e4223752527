package dev.huddle.world;

import dev.huddle.core.Seed;
import java.util.Optional;

/**
 * A family of bandit problems with its settings. Sweep points with equal worlds share their draws,
 * so implement this as a record. Any data is read at the first draw, not before.
 */
public interface World {
  /** One problem of the family. Several threads may call this at once. */
  Bandit draw(Seed seed);

  /**
   * If its data is not on this machine, a sentence that says how to get it. A sweep goes on without
   * such a world, and says so.
   */
  default Optional<String> absence() {
    return Optional.empty();
  }
}
