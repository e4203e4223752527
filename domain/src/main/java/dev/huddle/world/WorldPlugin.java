package dev.huddle.world;

import dev.huddle.plugin.Kind;
import dev.huddle.plugin.Plugin;

/** Declares a family of worlds. */
public interface WorldPlugin extends Plugin<World> {
  Kind<World> KIND = new Kind<>("world", World.class, WorldPlugin.class);
}
