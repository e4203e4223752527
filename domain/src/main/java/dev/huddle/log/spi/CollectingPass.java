package dev.huddle.log.spi;

import dev.huddle.log.Batch;
import dev.huddle.log.Pass;
import java.util.ArrayList;
import java.util.List;

/** A pass that holds on to some part of each batch, in the log's order. */
public interface CollectingPass extends Pass<List<Batch>> {
  /** Keeps every batch whole. */
  static CollectingPass all() {
    return batch -> batch;
  }

  Batch keep(Batch batch);

  @Override
  default List<Batch> over(Batch batch) {
    return new ArrayList<>(List.of(keep(batch)));
  }

  @Override
  default List<Batch> merge(List<Batch> earlier, List<Batch> later) {
    earlier.addAll(later);
    return earlier;
  }
}
