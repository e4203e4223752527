package dev.huddle.estimator;

import dev.huddle.log.Batch;
import dev.huddle.log.Derived;
import java.util.List;

/**
 * Gives the cluster of each of a batch's contexts (not rows). Call {@code batch.derive(labeller)}
 * to share the work.
 */
public interface Labeller extends Derived<int[]> {
  /** How many clusters there are. */
  int count();

  /** What the fit changed or left out. */
  List<String> notes();

  @Override
  default int[] select(Batch whole, int[] rows, Batch selection) {
    return whole.derive(this);
  }
}
