package org.paritykit.synthesis.show;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.paritykit.diagram.binary.Cover;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Dot;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.circuit.CircuitStates;
import org.paritykit.synthesis.symbolic.Signals;

/** A circuit's Mealy machine in HOA, in DOT, and in words. All need a deep stack. */
public final class MachineText {
  private static final int MOST_STATES_TOLD = 8;
  private static final int MOST_ITEMS_TOLD = 10;
  private static final int MOST_PRODUCTS_TOLD = 4;

  private final CircuitStates machine;
  private final Circuit circuit;
  private final Signals signals;
  private final Diagrams diagrams;

  public MachineText(CircuitStates machine) {
    this.machine = machine;
    this.circuit = machine.circuit;
    this.signals = machine.signals;
    this.diagrams = signals.diagrams;
  }

  /** An edge has the inputs that take it, and says of each output what it is then. */
  public void writeHoa(TextWriter out) {
    List<String> all = Stream.concat(circuit.inputs.stream(), circuit.outputs.stream()).toList();
    Map<String, String> numbers = new HashMap<>();
    all.forEach(name -> numbers.put(name, Integer.toString(numbers.size())));
    IntFunction<String> number = variable -> requireNonNull(numbers.get(signals.name(variable)));
    out.text("HOA: v1\ntool: \"ParityKit\"\nStates: ")
        .number(machine.countAll())
        .text("\nStart: 0\nAP: ")
        .number(all.size());
    all.forEach(name -> out.ascii(' ').text(Characters.inDoubleQuotes(name)));
    out.text(
        "\nacc-name: all\nAcceptance: 0 t\nproperties: trans-labels explicit-labels deterministic\ncontrollable-AP:");
    circuit.outputs.forEach(name -> out.ascii(' ').text(number.apply(signals.variable(name))));
    out.text("\n--BODY--\n");
    for (int state = 0; state < machine.count(); state++) {
      out.text("State: ").number(state).ascii('\n');
      for (Int2IntMap.Entry edge : machine.of(state).targets().int2IntEntrySet()) {
        out.text("[(")
            .text(Cover.of(edge.getIntValue(), diagrams, number, Integer.MAX_VALUE))
            .ascii(')');
        for (int output = 0; output < circuit.outputs.size(); output++) {
          String own = number.apply(signals.variable(circuit.outputs.get(output)));
          int on = outputOn(state, output, edge.getIntValue());
          String when = Cover.of(on, diagrams, number, Integer.MAX_VALUE);
          out.text(" & ")
              .text(
                  on <= Diagrams.TRUE
                      ? (on == Diagrams.TRUE ? "" : "!") + own
                      : "(" + own + " & (" + when + ") | !" + own + " & !(" + when + "))");
        }
        out.text("] ").number(edge.getIntKey()).ascii('\n');
      }
    }
    out.text("--END--\n");
  }

  /** Returns where an output is on, as simply as some inputs allow. */
  private int outputOn(int state, int output, int inputs) {
    int on = machine.of(state).outputs().getInt(output);
    return diagrams.implies(inputs, on)
        ? Diagrams.TRUE
        : diagrams.and(inputs, on) == Diagrams.FALSE ? Diagrams.FALSE : on;
  }

  public void writeDot(TextWriter out) {
    out.text(
        "digraph controller {\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n  start -> 0;\n");
    for (int state = 0; state < machine.count(); state++) {
      for (Int2IntMap.Entry edge : machine.of(state).targets().int2IntEntrySet()) {
        String label = label(state, edge.getIntValue(), Integer.MAX_VALUE);
        out.text("  ")
            .number(state)
            .text(" -> ")
            .number(edge.getIntKey())
            .text(" [label=")
            .text(Dot.quote(label))
            .text("];\n");
      }
    }
    out.text("}\n");
  }

  /**
   * Returns {@code inputs / outputs} for an edge, with at most so many products in each condition.
   */
  String label(int state, int inputs, int most) {
    return condition(inputs, most) + " / " + String.join(", ", settings(state, inputs, most));
  }

  private List<String> settings(int state, int inputs, int most) {
    List<String> settings = new ArrayList<>();
    for (int output = 0; output < circuit.outputs.size(); output++) {
      int on = outputOn(state, output, inputs);
      String name = circuit.outputs.get(output);
      settings.add(
          on > Diagrams.TRUE
              ? name + " = " + condition(on, most)
              : on == Diagrams.TRUE ? name : "!" + name);
    }
    return settings;
  }

  private String condition(int inputs, int most) {
    return inputs == Diagrams.TRUE ? "true" : Cover.of(inputs, diagrams, signals::name, most);
  }

  /** Returns a line for each of the first states. */
  public String inWords() {
    StringBuilder text = new StringBuilder();
    for (int state = 0; state < Math.min(machine.count(), MOST_STATES_TOLD); state++) {
      List<String> moves = new ArrayList<>();
      for (Int2IntMap.Entry edge : machine.of(state).targets().int2IntEntrySet()) {
        String move = edge.getIntKey() == state ? "stays" : "goes to state " + edge.getIntKey();
        moves.add(
            edge.getIntValue() == Diagrams.TRUE
                ? move
                : move + " if " + condition(edge.getIntValue(), MOST_PRODUCTS_TOLD));
      }
      List<String> settings = settings(state, Diagrams.TRUE, MOST_PRODUCTS_TOLD);
      String line =
          "In state "
              + state
              + " it sets "
              + (settings.isEmpty() ? "nothing" : abridged(settings, ", "))
              + ", and "
              + abridged(moves, "; ")
              + ".";
      text.append("  ").append(Characters.harmless(line)).append('\n');
    }
    return text
        + (machine.count() > MOST_STATES_TOLD
            ? "  It has more states, which the report steps through.\n"
            : "");
  }

  private static String abridged(List<String> items, String separator) {
    return String.join(separator, items.subList(0, Math.min(items.size(), MOST_ITEMS_TOLD)))
        + (items.size() > MOST_ITEMS_TOLD ? separator + "..." : "");
  }
}
