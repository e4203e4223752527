package dev.huddle.verification.theory;

import static net.jqwik.api.Arbitraries.integers;

import dev.huddle.log.Distribution;
import dev.huddle.theory.Assumption;
import dev.huddle.theory.Experiment;
import dev.huddle.theory.FiniteWorld;
import dev.huddle.theory.Proposition;
import dev.huddle.theory.RewardLaw;
import dev.huddle.theory.Situation;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Generators of finite worlds and log sizes. Everything is made from small whole numbers, so a
 * failure shrinks towards one row, one context, certain choices and rewards of 0 and 1.
 */
final class Experiments {
  private static final int MOST_LOGS = 400;
  private static final int MOST_ACTIONS = 3;
  private static final int MOST_EMBEDDINGS = 3;

  private Experiments() {}

  static Arbitrary<Experiment> any() {
    return Combinators.combine(worlds(), integers().between(1, 3))
        .as(Experiment::new)
        .filter(experiment -> experiment.logCount() <= MOST_LOGS);
  }

  /** The experiment, in a world that is altered to meet the assumptions. */
  static Experiment meeting(Set<Assumption> assumptions, Experiment drawn) {
    return new Experiment(drawn.world().meeting(assumptions), drawn.size());
  }

  /**
   * One row in worlds that break one of a statement's assumptions, and are made to meet its others.
   */
  static Arbitrary<Experiment> breaking(Assumption broken, Proposition statement) {
    Set<Assumption> others = statement.without(broken).assumptions();
    return worlds()
        .map(world -> world.meeting(others))
        .filter(world -> broken.check(world).isPresent())
        .map(world -> new Experiment(world, 1));
  }

  /**
   * Each part is drawn for the most actions and embeddings, and cut down afterwards. No part then
   * depends on another, so each shrinks on its own.
   */
  private static Arbitrary<FiniteWorld> worlds() {
    return Combinators.combine(
            integers().between(2, MOST_ACTIONS),
            integers().between(1, MOST_EMBEDDINGS),
            drafts().list().ofMinSize(1).ofMaxSize(4),
            votes(MOST_EMBEDDINGS, 2).list().ofSize(MOST_ACTIONS))
        .as(
            (actions, embeddings, drafts, drawn) ->
                FiniteWorld.of(
                    drafts.stream().map(draft -> draft.with(actions)).toList(),
                    drawn.stream().limit(actions).map(votes -> votes.among(embeddings)).toList()));
  }

  /** A distribution, as the share of a few votes that each option gets. */
  private record Votes(List<Integer> votes) {
    Distribution among(int options) {
      double[] shares = new double[options];
      votes.forEach(vote -> shares[vote % options] += 1.0 / votes.size());
      return Distribution.of(shares);
    }
  }

  private record Draft(
      int frequency,
      int cluster,
      Votes logging,
      Votes target,
      List<RewardLaw> rewards,
      List<Integer> predicted) {

    Situation with(int actions) {
      return new Situation(
          frequency,
          cluster,
          logging.among(actions),
          target.among(actions),
          (action, embedding) -> rewards.get((action + embedding * actions) % rewards.size()),
          toArray(predicted.subList(0, actions)));
    }
  }

  private static Arbitrary<Draft> drafts() {
    Arbitrary<RewardLaw> laws =
        rewards().list().ofMinSize(1).ofMaxSize(3).map(values -> RewardLaw.of(toArray(values)));
    return Combinators.combine(
            integers().between(1, 3),
            integers().between(0, 1),
            votes(MOST_ACTIONS, 5),
            votes(MOST_ACTIONS, 5),
            laws.list().ofMinSize(1).ofMaxSize(MOST_ACTIONS * MOST_EMBEDDINGS),
            rewards().list().ofSize(MOST_ACTIONS))
        .as(Draft::new);
  }

  private static Arbitrary<Votes> votes(int options, int most) {
    return integers().between(0, options - 1).list().ofMinSize(1).ofMaxSize(most).map(Votes::new);
  }

  private static Arbitrary<Integer> rewards() {
    return integers().between(-2, 4);
  }

  private static double[] toArray(List<Integer> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
