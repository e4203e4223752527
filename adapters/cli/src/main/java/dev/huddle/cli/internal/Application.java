package dev.huddle.cli.internal;

import com.google.inject.Guice;
import dev.huddle.cli.internal.help.HelpPages;
import dev.huddle.core.InvalidInputException;
import dev.huddle.core.internal.Version;
import dev.huddle.plugin.Catalog;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;

/** Turns a command line into one command's run, and whatever goes wrong into an exit status. */
public final class Application {
  private final Console console;

  public Application(Console console) {
    this.console = console;
  }

  public int run(List<String> words) {
    try {
      int status = dispatch(CommandLine.of(words));
      return console.data().checkError() ? refuse("cannot write to standard output") : status;
    } catch (InvalidInputException | InvalidPathException | UncheckedIOException refusal) {
      return refuse(String.valueOf(refusal.getMessage()));
    } catch (OutOfMemoryError full) {
      return refuse("out of memory: give Java a larger heap, as in JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException | Error bug) {
      console.error("this is a bug in Huddle or a plug-in. Please report it with the lines below.");
      bug.printStackTrace(console.errors());
      return Command.BUG;
    }
  }

  private int dispatch(CommandLine line) {
    if (line.asksForVersion()) {
      console.print("huddle " + Version.CURRENT);
      return Command.DONE;
    }
    if (line.command().isEmpty()) {
      if (!line.asksForHelp()) {
        console.note(HelpPages.overview());
        return Command.BAD_INPUT;
      }
      console.print(HelpPages.overview());
      return Command.DONE;
    }
    Commands.Entry entry = line.command().get();
    if (line.asksForHelp()) {
      console.print(HelpPages.of(entry));
      return Command.DONE;
    }
    PluginPath plugins = PluginPath.of(line.plugins());
    Catalog catalog = Catalog.of(plugins.classLoader());
    Wiring wiring = new Wiring(console, catalog, plugins, entry.type());
    Command command = Guice.createInjector(wiring).getInstance(entry.type());
    line.fill(command);
    return command.run();
  }

  private int refuse(String message) {
    console.error(message);
    return Command.BAD_INPUT;
  }
}
