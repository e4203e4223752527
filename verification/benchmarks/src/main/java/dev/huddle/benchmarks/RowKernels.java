package dev.huddle.benchmarks;

import dev.huddle.core.Seed;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.Outcome;
import dev.huddle.estimator.Parts;
import dev.huddle.log.Batch;
import dev.huddle.plugin.Catalog;
import dev.huddle.world.Bandit;
import dev.huddle.world.World;
import dev.huddle.world.WorldPlugin;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The passes over the 50,000 rows of one replication of the paper's base setting. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up
public class RowKernels {
  private static final int ROWS = 50_000;
  private static final Catalog CATALOG = Catalog.installed();
  private static final World WORLD = CATALOG.create(WorldPlugin.KIND, "synthetic");

  /** A new seed for each draw. */
  @State(Scope.Thread)
  public static class Seeds {
    private int turn;
  }

  /** A log, and an estimator that is already fitted to it. */
  @State(Scope.Thread)
  public static class Fitted {
    @Param({"ips", "snips", "dr", "mr", "chips"})
    public String name;

    private Batch log;
    private Accumulator<?> estimator;

    @Setup
    public void fit() {
      Bandit bandit = WORLD.draw(Seed.DEFAULT);
      log = bandit.log(ROWS, Seed.DEFAULT);
      Parts parts = new Parts(CATALOG, bandit.schema(), log, ROWS, Seed.DEFAULT);
      estimator = CATALOG.create(EstimatorPlugin.KIND, name).fit(parts);
    }
  }

  @Benchmark
  public Batch drawWorldAndLog(Seeds state) {
    Seed seed = new Seed(state.turn++);
    return WORLD.draw(seed).log(ROWS, seed);
  }

  /** From the log alone, so with all that {@code auto} fits. */
  @Benchmark
  public Outcome drawAndRunAuto(Seeds state) {
    Seed seed = new Seed(state.turn++);
    Bandit bandit = WORLD.draw(seed);
    Batch log = bandit.log(ROWS, seed);
    Parts parts = new Parts(CATALOG, bandit.schema(), log, ROWS, seed);
    return CATALOG.create(EstimatorPlugin.KIND, "auto").fit(parts).over(log);
  }

  /** On a copy of the batch, which remembers no weights, labels or predictions. */
  @Benchmark
  public Outcome estimate(Fitted state) {
    return state.estimator.over(state.log.withContexts(state.log.contexts()));
  }
}
