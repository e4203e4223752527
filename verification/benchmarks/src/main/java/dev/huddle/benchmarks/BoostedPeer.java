package dev.huddle.benchmarks;

import dev.huddle.core.spi.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The default evaluation, against a doubly robust estimate with LightGBM. */
final class BoostedPeer implements Measurement {
  @Override
  public String name() {
    return "lightgbm";
  }

  @Override
  public List<Ratio> run(Path scratch) throws IOException, InterruptedException {
    return List.of(compare(200_000, scratch), compare(2_000_000, scratch));
  }

  private static Ratio compare(int rows, Path scratch) throws IOException, InterruptedException {
    Path file = scratch.resolve("log.parquet");
    GeneratedLog log = GeneratedLog.of(rows);
    double truth = log.write(file);
    List<Timed> times =
        Program.medians(log.evaluate(file), Program.peer("peers.py", "LightGBM", file));
    Timed ours = times.get(0);
    Timed theirs = times.get(1);
    return new Ratio(
        "default `evaluate`, " + Numbers.count(rows) + " rows : LightGBM",
        ours.seconds(),
        theirs.seconds(),
        "at most the time and the memory",
        "%s; %s, truth %s"
            .formatted(
                ours.memoryBeside(theirs),
                SameAnswers.beside("estimates", ours.after("proposed"), theirs.number(0)),
                Numbers.significant(truth, 4)));
  }
}
