package org.paritykit.lts.reduce;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.ModelSteps;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.process.StateGraph;

/**
 * One model of a reduction or a comparison, on the way to its quotient.
 *
 * <p>A specification is explored as a whole and reduced part by part in turns, each four times as
 * long as the one before, until one of the two ways ends. Neither wins everywhere: a part without
 * its partners may have more states than the whole.
 */
public final class Operand {
  private static final int FIRST_TURN = 256;
  private static final int GROWTH = 4;

  /** A model with fewer states than this is not worth taking apart. */
  public static final int FEW_STATES = 4096;

  public final ModelSteps original;
  private final Source source;
  private final Actions alphabet;
  private final Minimiser minimiser;
  private @Nullable Composition parts;
  private @Nullable Graph quotient;
  private long statesOfTurn;

  public Operand(Source source, Actions alphabet, Minimiser minimiser) {
    this.source = source;
    this.alphabet = alphabet;
    this.minimiser = minimiser;
    StateGraph specification = source.specification();
    Model model =
        specification == null
            ? new StoredModel(source.beforeHiding().rows())
            : new ProcessModel(specification, minimiser.settings());
    this.original = new ModelSteps(model, source.hiding(), alphabet);
  }

  public Source source() {
    return source;
  }

  /** Returns the quotient, whose initial state is 0, or null if it is not known yet. */
  public @Nullable Graph quotient() {
    return quotient;
  }

  /** Returns the quotient if it is known, and else the model itself. */
  public Rooted smallest() {
    return quotient != null ? new Rooted(quotient, 0) : whole();
  }

  public Rooted whole() {
    return new Rooted(original, original.model.initialState());
  }

  /** Takes as many turns as it needs, and returns the quotient. */
  public Graph finish() {
    synchronized (original.model.lock()) {
      while (quotient == null) {
        explore();
        reduce();
      }
      return quotient;
    }
  }

  /** Starts a turn: explores more of the whole. Returns how many states the turn allows. */
  public long explore() {
    statesOfTurn = Math.max(FIRST_TURN, GROWTH * statesOfTurn);
    if (quotient == null && !original.model.isComplete()) {
      original.model.exploreUpTo(statesOfTurn);
    }
    return statesOfTurn;
  }

  /** Ends a turn: reduces the whole if it is there, and else goes on with the parts. */
  public void reduce() {
    StateGraph specification = source.specification();
    if (quotient == null && original.model.isComplete()) {
      LtsRows rows = source.beforeHiding().rows();
      quotient = minimiser.of(original.graphOf(rows), rows.initialState).graph;
      parts = null;
    } else if (quotient == null && specification != null && statesOfTurn >= FEW_STATES) {
      parts =
          parts != null
              ? parts
              : new Composition(specification.discovery().semantics, alphabet, minimiser);
      quotient = parts.advance(parts.workBeside(original.model.transitionCount()));
    }
  }

  /** Returns the actions that it is known to have. */
  public BitSet actionsSoFar() {
    BitSet actions = original.actionsSoFar();
    for (int step = 0;
        !original.model.isComplete() && quotient != null && step < quotient.transitionCount();
        step++) {
      actions.set(quotient.action(step));
    }
    return actions;
  }

  /** Tells whether it has no other actions than {@link #actionsSoFar}. */
  public boolean knowsAllActions() {
    return quotient != null || original.model.isComplete();
  }
}
