package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.io.Input;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

/** What must be true of every result's explanation and evidence, and ways to get results. */
final class Proofs {
  static final ModelChecker CHECKER = ModelChecker.using(Solvers.auto());

  private record Transition(long source, String label, long target) {}

  private Proofs() {}

  /** Builds a model from transitions such as {@code "0 a 1"}. */
  static Lts model(String... transitions) {
    LtsBuilder builder = Lts.builder();
    for (String transition : transitions) {
      int first = transition.indexOf(' ');
      int last = transition.lastIndexOf(' ');
      builder.addTransition(
          Integer.parseInt(transition.substring(0, first)),
          transition.substring(first + 1, last),
          Integer.parseInt(transition.substring(last + 1)));
    }
    return builder.build();
  }

  static Lts read(String text) {
    return Lts.read(Input.ofText("model", text));
  }

  static CheckResult check(Lts model, String formula) {
    return CHECKER.check(model, Formula.parse(formula));
  }

  /** The evidence is part of the model, has the same verdict, and holds the explanation's runs. */
  static void assertProved(ModelChecker checker, Lts model, CheckResult result) {
    Lts evidence = result.evidence().model();
    Set<Transition> kept = transitions(evidence);
    assertThat(evidence.initialState()).isZero();
    assertThat(evidence.id(0)).isEqualTo(model.id(model.initialState()));
    assertThat(transitions(model).containsAll(kept)).as("part of the model").isTrue();
    assertThat(checker.check(evidence, result.formula()).holds())
        .as("verdict on the evidence")
        .isEqualTo(result.holds());

    Explanation explanation = result.explanation();
    assertThat(explanation.verdict().holds()).isEqualTo(result.holds());
    assertThat(explanation.text()).endsWith("\n").hasSizeLessThan(100_000);
    long initial = evidence.id(0);
    if (explanation instanceof Explanation.Trace trace) {
      replayReasons(kept, replay(kept, initial, trace.steps()), trace.reasons());
    } else if (explanation instanceof Explanation.Tree tree) {
      replayReasons(kept, replay(kept, initial, tree.stem()), tree.reasons());
    } else if (explanation instanceof Explanation.Lasso lasso) {
      long entry = replay(kept, initial, lasso.stem());
      assertThat(replay(kept, entry, lasso.loop())).isEqualTo(entry);
    }
  }

  private static long replay(Set<Transition> transitions, long from, List<TraceStep> steps) {
    long state = from;
    for (TraceStep step : steps) {
      assertThat(step.source().id()).isEqualTo(state);
      replayReasons(transitions, state, step.asides());
      Transition taken = new Transition(state, step.label(), step.target().id());
      assertThat(transitions.contains(taken)).as("%s is in the evidence", taken).isTrue();
      state = taken.target();
    }
    return state;
  }

  private static void replayReasons(Set<Transition> transitions, long from, List<Reason> reasons) {
    for (Reason reason : reasons) {
      assertThat(reason.claim().state().id()).isEqualTo(from);
      long end = replay(transitions, from, reason.steps());
      assertThat(reason.conclusion().state().id()).isEqualTo(end);
      replayReasons(transitions, end, reason.cases());
    }
  }

  private static Set<Transition> transitions(Lts model) {
    Set<Transition> transitions = new HashSet<>();
    for (int state = 0; state < model.stateCount(); state++) {
      for (int index = 0; index < model.transitionCount(state); index++) {
        long target = model.id(model.target(state, index));
        transitions.add(new Transition(model.id(state), model.label(state, index), target));
      }
    }
    return transitions;
  }
}
