package dev.huddle.benchmarks;

import dev.huddle.core.spi.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** IPS and SNIPS of a large log, against the same sums in DuckDB and Polars. */
final class QueryEngines implements Measurement {
  private static final GeneratedLog LOG = GeneratedLog.of(5_000_000);

  @Override
  public String name() {
    return "engines";
  }

  @Override
  public List<Ratio> run(Path scratch) throws IOException, InterruptedException {
    Path parquet = scratch.resolve("log.parquet");
    Path csv = scratch.resolve("log.csv");
    LOG.write(parquet, csv);
    Path tenfold = Files.createDirectory(scratch.resolve("tenfold"));
    for (int copy = 0; copy < 10; copy++) {
      Files.createLink(tenfold.resolve(copy + ".parquet"), parquet);
    }
    return List.of(
        compare("5 million rows of Parquet", parquet, parquet, "4"),
        compare("50 million rows of Parquet", tenfold, tenfold.resolve("*.parquet"), "2"),
        compare("5 million rows of CSV", csv, csv, "1.5"));
  }

  private static Ratio compare(String work, Path log, Path pattern, String goal)
      throws IOException, InterruptedException {
    List<Timed> times =
        Program.medians(
            LOG.evaluate(log).with("--estimators", "ips,snips", "--format", "csv"),
            Program.peer("peers.py", "DuckDB", pattern),
            Program.peer("peers.py", "Polars", pattern));
    Timed ours = times.get(0);
    Timed duckDb = times.get(1);
    Timed polars = times.get(2);
    boolean duckDbWins = duckDb.seconds() < polars.seconds();
    Timed fastest = duckDbWins ? duckDb : polars;
    return new Ratio(
        "`ips,snips`, " + work + " : " + (duckDbWins ? "DuckDB" : "Polars"),
        ours.seconds(),
        fastest.seconds(),
        "at most " + goal + "× the time",
        "%s takes %s s; %s; %s"
            .formatted(
                duckDbWins ? "Polars" : "DuckDB",
                Numbers.significant((duckDbWins ? polars : duckDb).seconds(), 3),
                SameAnswers.equal("SNIPS", ours.after("snips"), fastest.number(1)),
                ours.memoryBeside(fastest)));
  }
}
