package dev.huddle.benchmarks;

import dev.huddle.core.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** k-means or the forest against scikit-learn's, each in a new process that reads one table. */
record Fitting(String name, String loss) implements Comparison {
  private static final int RUNS = 3;

  @Override
  public List<Ratio> run(Path scratch) throws IOException, InterruptedException {
    Path file = scratch.resolve("table");
    FitTable.write(file);
    Timed ours = Timed.median(RUNS, Timed.java(FitOnce.class, name, file.toString()));
    Timed theirs =
        Timed.median(
            RUNS, Timed.python("verification/benchmarks/python/fit.py", name, file.toString()));
    String remark =
        loss + " " + Numbers.brief(ours.number(1)) + " against " + Numbers.brief(theirs.number(1));
    return List.of(
        new Ratio(name + ", 100,000 x 32, whole process", ours.seconds(), theirs.seconds(), remark),
        new Ratio(name + ", 100,000 x 32, fit and predict", ours.number(0), theirs.number(0), ""));
  }
}
