package dev.huddle.cli.internal;

import com.google.inject.AbstractModule;
import dev.huddle.plugin.Catalog;

/** What commands are built from. Every binding is explicit. */
final class Wiring extends AbstractModule {
  static {
    // Generated proxies and recorded stack traces cost start-up time, and nothing here uses them.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
  }

  private final Console console;
  private final Catalog catalog;
  private final PluginPath plugins;
  private final Class<? extends Command> command;

  Wiring(Console console, Catalog catalog, PluginPath plugins, Class<? extends Command> command) {
    this.console = console;
    this.catalog = catalog;
    this.plugins = plugins;
    this.command = command;
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    bind(Console.class).toInstance(console);
    bind(Catalog.class).toInstance(catalog);
    bind(PluginPath.class).toInstance(plugins);
    bind(command);
  }
}
