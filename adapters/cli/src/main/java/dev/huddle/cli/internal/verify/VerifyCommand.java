package dev.huddle.cli.internal.verify;

import com.beust.jcommander.Parameter;
import com.google.inject.Inject;
import dev.huddle.cli.internal.Command;
import dev.huddle.cli.internal.Console;
import dev.huddle.core.InvalidInputException;
import dev.huddle.core.Seed;
import dev.huddle.theory.internal.Theory;
import org.jspecify.annotations.Nullable;

/** {@code huddle verify}: checks the theory, or says what it makes of a script's world. */
public final class VerifyCommand implements Command {
  private static final int DEFAULT_WORLDS = 100;

  @Parameter(
      names = "--worlds",
      description = "N: random worlds for each statement (default: " + DEFAULT_WORLDS + ")")
  private @Nullable Integer worlds;

  @Parameter(names = "--seed", description = "N: the source of the worlds (default: 43)")
  private @Nullable Long seed;

  private final Console console;

  @Inject
  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    int count = worlds == null ? DEFAULT_WORLDS : worlds;
    if (count < 1) {
      throw new InvalidInputException("--worlds must be at least 1, not " + count);
    }
    return new TheoryCheck(Theory.OF_CHIPS, count, seed == null ? Seed.DEFAULT : new Seed(seed))
        .run(console);
  }
}
