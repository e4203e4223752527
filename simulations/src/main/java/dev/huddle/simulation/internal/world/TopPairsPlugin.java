package dev.huddle.simulation.internal.world;

import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.Range;
import dev.huddle.world.World;
import dev.huddle.world.WorldPlugin;

/** Declares {@code top_pairs}. */
public final class TopPairsPlugin implements WorldPlugin {
  private static final Parameter<World> WORLD =
      Parameter.part("world", WorldPlugin.KIND, "the whole world; synthetic if unset");
  private static final Parameter<Integer> PAIRS =
      Parameter.whole("pairs", Range.atLeast(1), "how many pairs count").orElse(1);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "top_pairs",
        "the part of a world's value that the target's likeliest context-action pairs bring",
        WORLD,
        PAIRS);
  }

  @Override
  public World create(Arguments arguments) {
    return new TopPairsWorld(
        arguments
            .find(WORLD)
            .orElseGet(() -> arguments.catalog().create(WorldPlugin.KIND, "synthetic")),
        arguments.get(PAIRS));
  }
}
