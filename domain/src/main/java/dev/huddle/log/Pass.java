package dev.huddle.log;

import java.io.Serializable;

/** One reading of a log that boils it down to a small, mergeable summary. */
public interface Pass<T> extends Serializable {
  /** Summarises one batch. Several threads may call this at once, each with its own batch. */
  T over(Batch batch);

  /** Joins the summaries of neighbouring stretches of the log. It may reuse {@code earlier}. */
  T merge(T earlier, T later);
}
