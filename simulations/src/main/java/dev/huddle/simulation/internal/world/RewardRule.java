package dev.huddle.simulation.internal.world;

/** What decides the chance of a click in the {@code synthetic} world. */
enum RewardRule {
  /** The target's own probability, scaled by the context's distance from the origin. */
  PAPER,
  /** A Beta(1, 4) draw per cluster and action: homogeneous, and unrelated to either policy. */
  CLUSTER,
  /** The part of the policies' scores that the cluster does not explain and no feature shows. */
  HIDDEN,
  /** As {@link #PAPER}, but the target's favourite action earns what its least favourite does. */
  MISLEADING,
  /** As {@link #PAPER}, for the policy with the target's preferences reversed. */
  OPPOSITE,
  /** A Beta(1, 4) draw per cluster and embedding, so that an action has no effect of its own. */
  EMBEDDING
}
