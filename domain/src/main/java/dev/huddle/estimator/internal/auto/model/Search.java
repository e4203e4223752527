package dev.huddle.estimator.internal.auto.model;

import dev.huddle.estimator.internal.auto.model.AdditiveModel.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Builds a model for one hypothesis: adds the term with the most evidence until none is worth its
 * price. Each term's shrinkage is the one of greatest marginal likelihood.
 */
final class Search {
  private static final int ROUNDS = 2;
  private static final int MOST_TERMS = 100;
  private static final int MOST_STEPS = 8;
  private static final int SWEEPS = 3;

  /** Newton's method squares the error, so a step this short leaves next to none. */
  private static final double SHORT_STEP = 0.05;

  /** A step this long is repeated at once; a shorter one waits for the next sweep. */
  private static final double LONG_STEP = 0.4;

  private record Offer(Term term, Signal signal, double spread, double profit) {}

  private final Fit fit;
  private final List<Term> unused;

  private Search(Fit fit, List<Term> terms) {
    this.fit = fit;
    this.unused = new ArrayList<>(terms);
  }

  static Fit run(Hypothesis hypothesis, List<Term> terms, Tally tally) {
    Search search = new Search(new Fit(hypothesis, tally), terms);
    settleSlopes(search.fit);
    search.fit.estimateDispersion(0);
    for (int round = 0; round < ROUNDS && search.addTerms(); round++) {
      search.retune();
    }
    return search.fit;
  }

  /** A model with the terms and the shrinkage of a finished search, fitted to other rows. */
  static AdditiveModel refit(Fit found, Tally tally) {
    Fit fit = new Fit(found.model().hypothesis(), tally);
    fit.assumeDispersion(found.dispersion());
    settleSlopes(fit);
    found.effects().forEach(effect -> fit.add(effect.term(), effect.spread()));
    for (int sweep = 0; sweep < SWEEPS && !fit.effects().isEmpty(); sweep++) {
      fit.effects().forEach(effect -> improve(fit, effect, fit.signal(effect.term())));
      fit.relinearise();
      fit.stepSlopes();
    }
    return fit.model();
  }

  private static void settleSlopes(Fit fit) {
    int steps = 1;
    while (fit.stepSlopes() > SHORT_STEP && steps < MOST_STEPS) {
      steps++;
    }
  }

  /** Levels can move far; the many slopes of features each move little, and share the upkeep. */
  private static void improve(Fit fit, Effect effect, Signal signal) {
    double largest = fit.step(effect, signal);
    if (effect.term().isLevel()) {
      fit.relinearise();
      for (int steps = 1; largest > LONG_STEP && steps < MOST_STEPS; steps++) {
        largest = fit.step(effect, fit.signal(effect.term()));
        fit.relinearise();
      }
    }
  }

  /** An offer seldom gains when another term is taken, so only the best is looked at again. */
  private boolean addTerms() {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(Comparator.comparingDouble(Offer::profit).reversed());
    unused.stream().map(this::offer).filter(offer -> offer.profit() > 0).forEach(offers::add);
    int before = fit.effects().size();
    while (!offers.isEmpty() && fit.effects().size() < MOST_TERMS) {
      Offer offer = offer(offers.remove().term());
      if (offer.profit() <= 0) {
        continue;
      }
      if (offers.isEmpty() || offer.profit() >= offers.element().profit()) {
        accept(offer);
      } else {
        offers.add(offer);
      }
    }
    return fit.effects().size() > before;
  }

  private Offer offer(Term term) {
    return offer(term, fit.signal(term));
  }

  private static Offer offer(Term term, Signal signal) {
    Signal.Shrinkage best = signal.best();
    return new Offer(term, signal, best.spread(), best.evidence() - term.price());
  }

  private void accept(Offer offer) {
    unused.remove(offer.term());
    improve(fit, fit.add(offer.term(), offer.spread()), offer.signal());
  }

  /** Chooses each term's shrinkage again, now that the others are known, or drops the term. */
  private void retune() {
    fit.relinearise();
    fit.stepSlopes();
    double degreesOfFreedom = 0;
    for (Effect effect : List.copyOf(fit.effects())) {
      Signal signal = fit.signal(effect.term());
      Offer offer = offer(effect.term(), signal.fromZero(effect.coefficients()));
      if (offer.profit() > 0) {
        improve(fit, fit.respread(effect, offer.spread()), signal);
        degreesOfFreedom += signal.degreesOfFreedom(offer.spread());
      } else {
        fit.remove(effect);
      }
    }
    fit.relinearise();
    fit.stepSlopes();
    fit.estimateDispersion(degreesOfFreedom);
  }
}
