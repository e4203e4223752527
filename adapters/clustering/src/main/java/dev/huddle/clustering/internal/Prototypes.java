package dev.huddle.clustering.internal;

import dev.huddle.cluster.Clusters;
import dev.huddle.log.Points;
import java.util.List;

/**
 * Clusters in which a point takes the label of the nearest prototype: a centre, an exemplar or a
 * point of the fit.
 */
record Prototypes(Points prototypes, int[] labels, int count, List<String> notes)
    implements Clusters {
  Prototypes {
    notes = List.copyOf(notes);
  }

  /** One cluster around each centre. */
  static Prototypes centres(Points centres, List<String> notes) {
    int[] labels = new int[centres.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = i;
    }
    return new Prototypes(centres, labels, labels.length, notes);
  }

  @Override
  public int[] label(Points points) {
    int[] nearest = Assignment.of(points, prototypes).labels();
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = labels[nearest[i]];
    }
    return nearest;
  }
}
