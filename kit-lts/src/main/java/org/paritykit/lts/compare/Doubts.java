package org.paritykit.lts.compare;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.label.Labels;
import org.paritykit.lts.reduce.Operand;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.process.StateGraph;

/** Warns of models that were probably not meant to be compared as they are. */
public final class Doubts {
  private Doubts() {}

  /** Warns if no visible action of one model is one of the other. */
  public static void ofActions(ComparisonJob job, Settings settings) {
    BitSet one = job.first.actionsSoFar();
    BitSet other = job.second.actionsSoFar();
    one.clear(Steps.TAU);
    other.clear(Steps.TAU);
    boolean knowsAll = job.first.knowsAllActions() && job.second.knowsAllActions();
    if (one.intersects(other)
        || (!knowsAll && !Collections.disjoint(names(job.first), names(job.second)))) {
      return;
    }
    settings.warn(
        new Diagnostic(
            Location.of(job.first.source().name),
            "the models have no visible action in common",
            "The first has "
                + example(one, job.alphabet)
                + ", and the second "
                + example(other, job.alphabet)
                + ". Check what is hidden, and how each spells its labels."));
  }

  /** Warns if hidden steps matter, and a model seems to spell them as CADP does. */
  public static void ofHiddenLabel(Operand operand, Settings settings) {
    Model model = operand.original.model;
    if (operand.source().specification() == null
        && model.labelTexts().contains("i")
        && !model.hiddenLabel().equals("i")
        && !operand.actionsSoFar().get(Steps.TAU)) {
      settings.warn(
          new Diagnostic(
              Location.of(operand.source().name),
              "the model has no hidden step, and its label 'i' counts as visible",
              "If that is CADP's hidden action, add --hidden i."));
    }
  }

  private static Collection<String> names(Operand operand) {
    StateGraph specification = operand.source().specification();
    if (specification == null) {
      return Labels.namesIn(operand.original.model.labelTexts());
    }
    List<String> declared = specification.discovery().actionNames();
    return declared.stream().filter(name -> !name.equals("Terminate")).toList();
  }

  private static String example(BitSet actions, Actions alphabet) {
    if (actions.isEmpty()) {
      return "none";
    }
    int more = actions.cardinality() - 1;
    return Characters.quote(alphabet.text(actions.nextSetBit(0)))
        + (more == 0 ? "" : " and " + more + " more");
  }
}
