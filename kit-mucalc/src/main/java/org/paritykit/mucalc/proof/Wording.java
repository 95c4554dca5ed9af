package org.paritykit.mucalc.proof;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.paritykit.lts.transitions.Model;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Product;

/** Turns the numbers of states, positions and transitions into what the user wrote. */
public final class Wording {
  private record Quote(Origin origin, String text) {}

  private final Positions positions;
  private final int winner;
  private final Model model;
  private final String formulaText;
  private final Int2ObjectOpenHashMap<Quote> quotes = new Int2ObjectOpenHashMap<>();

  Wording(Product product, int winner, String formulaText) {
    this.positions = product.positions;
    this.winner = winner;
    this.formulaText = formulaText;
    model = product.model;
  }

  Claim verdict() {
    State initial = state(model.initialState());
    return new Claim(initial, formulaText, 0, ImmutableMap.of(), winner == 0, false);
  }

  /** Says that the winner wins a position in a state. */
  public Claim claim(int state, int position) {
    Quote quote = quotes.get(position);
    if (quote == null) {
      Origin origin = positions.origin(position);
      quote = new Quote(origin, formulaText.substring(origin.start(), origin.end()));
      quotes.put(position, quote);
    }
    Origin origin = quote.origin();
    boolean holds = (winner == 0) != origin.negated();
    return new Claim(
        state(state), quote.text(), origin.start(), origin.values(), holds, origin.partway());
  }

  /** Says that a part of the formula holds, or fails if its origin is negated. */
  Claim claim(int state, Origin origin) {
    String text = formulaText.substring(origin.start(), origin.end());
    return new Claim(state(state), text, origin.start(), origin.values(), !origin.negated(), false);
  }

  /** Describes an option that takes a transition out of a state. */
  TraceStep step(int state, TurnOptions options, int option, ImmutableList<Reason> asides) {
    String label = model.labelTexts().get(model.label(options.transition(option)));
    Claim claim = claim(state, options.modality(option));
    return new TraceStep(claim, label, state(options.state(option)), asides);
  }

  private State state(int state) {
    String name = model.names().name(state);
    return new State(model.names().id(state), name == null ? "" : name);
  }
}
