package dev.huddle.estimator.internal.auto.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best model under each hypothesis, weighted by its marginal likelihood.
 *
 * @param members those that matter, the likeliest first
 */
record Posterior(List<Member> members, RewardScale scale) {
  /** A model with less than these odds against the best is left out. */
  private static final double NEGLIGIBLE = 0.05;

  record Member(Fit fit, double share) {}

  static Posterior of(
      List<Hypothesis> hypotheses, List<Term> terms, Tally tally, RewardScale scale) {
    List<Fit> fits = hypotheses.stream().map(each -> Search.run(each, terms, tally)).toList();
    // Losses are comparable only under one link and one dispersion.
    double dispersion =
        fits.stream()
            .filter(fit -> fit.model().hypothesis().link() == scale.link())
            .mapToDouble(Fit::dispersion)
            .min()
            .orElseThrow();
    double[] nats =
        fits.stream()
            .mapToDouble(
                fit -> tally.loss(scale.link(), fit.means()) / dispersion + fit.complexity())
            .toArray();
    double least = Arrays.stream(nats).min().orElseThrow();
    double[] odds = Arrays.stream(nats).map(each -> Math.exp(least - each)).toArray();
    double total = Arrays.stream(odds).filter(each -> each >= NEGLIGIBLE).sum();
    return new Posterior(
        IntStream.range(0, odds.length)
            .filter(i -> odds[i] >= NEGLIGIBLE)
            .mapToObj(i -> new Member(fits.get(i), odds[i] / total))
            .sorted(Comparator.comparingDouble(Member::share).reversed())
            .toList(),
        scale);
  }

  /** The same average of models, with coefficients from each tally in turn. */
  List<Blend> refit(List<Tally> tallies) {
    return tallies.stream().map(this::refit).toList();
  }

  private Blend refit(Tally tally) {
    return new Blend(
        scale,
        members.stream()
            .map(member -> new Blend.Member(Search.refit(member.fit(), tally), member.share()))
            .toList());
  }
}
