package dev.huddle.cluster;

import dev.huddle.log.Points;
import java.io.Serializable;
import java.util.List;

/** Fitted clusters. Immutable, so threads can share them. */
public interface Clusters extends Serializable {
  int count();

  /** Each point's cluster, from 0 to below {@link #count}, whether or not the fit saw the point. */
  int[] label(Points points);

  /** What the fit changed or left out, such as a count that it lowered or a sample that it took. */
  default List<String> notes() {
    return List.of();
  }
}
