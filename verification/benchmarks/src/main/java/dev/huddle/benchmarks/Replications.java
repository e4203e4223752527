package dev.huddle.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The paper's base experiment against the same in NumPy and scikit-learn. */
final class Replications implements Measurement {
  private static final int FEW = 100;
  private static final int MANY = 1_000;

  @Override
  public String name() {
    return "base";
  }

  /** NumPy's replications are independent and equal in cost, so its long run is not waited for. */
  @Override
  public List<Ratio> run(Path scratch) throws IOException, InterruptedException {
    List<Timed> times =
        Program.medians(
            base(FEW, scratch), base(MANY, scratch), Program.python(Inputs.script("base.py"), FEW));
    Timed few = times.get(0);
    Timed many = times.get(1);
    Timed theirs = times.get(2);
    double imports = Program.python(Inputs.script("base.py"), 1).once().seconds();
    return List.of(
        new Ratio(
            "`run base`, 100 replications : NumPy and scikit-learn",
            few.seconds(),
            theirs.seconds(),
            "18× as fast",
            SameAnswers.beside("DR's MSE", few.after("dr"), theirs.after("dr"))),
        new Ratio(
            "`run base`, 1,000 replications : the same",
            many.seconds(),
            imports + (theirs.seconds() - imports) * MANY / FEW,
            "35× as fast",
            "NumPy's time is extrapolated from 100"),
        new Ratio(
            "only drawing the samples of those 1,000 : Huddle",
            Program.java(Floor.class, "draw", MANY).once().seconds(),
            many.seconds()));
  }

  static Program base(int replications, Path out) {
    return Program.huddle("run", "base", "--no-report", "--fresh", "--out", out)
        .with("--set", "replications=" + replications);
  }
}
