package dev.huddle.simulation.internal.world;

import dev.huddle.core.Seed;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Catalog;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.Plugin;
import dev.huddle.world.FiniteBandit;
import dev.huddle.world.World;
import dev.huddle.world.WorldPlugin;
import java.util.Map;

/** Makes worlds the way a script does. */
final class Worlds {
  private static final Catalog CATALOG = Catalog.installed();

  private Worlds() {}

  @SuppressWarnings("unchecked") // a wrong type fails the test that passed it
  static World named(String name, Map<String, ?> settings) {
    Plugin<World> plugin = CATALOG.find(WorldPlugin.KIND, name).orElseThrow();
    Arguments arguments = Arguments.none(CATALOG);
    for (Map.Entry<String, ?> setting : settings.entrySet()) {
      Parameter<?> parameter = plugin.declaration().parameter(setting.getKey()).orElseThrow();
      arguments = arguments.with((Parameter<Object>) parameter, setting.getValue());
    }
    return plugin.create(arguments);
  }

  static FiniteBandit synthetic(Map<String, ?> settings) {
    return (FiniteBandit) named("synthetic", settings).draw(Seed.DEFAULT);
  }
}
