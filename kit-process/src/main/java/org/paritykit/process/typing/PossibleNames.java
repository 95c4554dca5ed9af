package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.syntax.ProcessExpr;

/** The names of the actions that each part may do, as far as can be told without any data. */
public final class PossibleNames {
  private final Alphabet alphabet;
  private final CallGraph graph;
  private final Map<Definition, BitSet> ofProcess = new HashMap<>();
  private final Map<Behaviour, BitSet> beneathOperator = new HashMap<>();
  private final Map<ActionOperator, BitSet> beneathAnyUse = new HashMap<>();

  /** The names that may have to meet a partner in a {@code comm}. */
  private final BitSet communicating = new BitSet();

  /** Needs a deep stack. */
  public PossibleNames(CallGraph graph, Alphabet alphabet) {
    this.graph = graph;
    this.alphabet = alphabet;
    graph.untilStable(this::update);
  }

  private boolean update(Definition process) {
    BitSet names = of(process.body());
    return !names.equals(ofProcess.put(process, names));
  }

  private BitSet of(Behaviour behaviour) {
    BitSet names = new BitSet();
    for (Behaviour operand : behaviour.operands()) {
      names.or(of(operand));
    }
    if (behaviour instanceof Behaviour.Invocation call) {
      names.or(ofProcess.getOrDefault(call.process, names));
    } else if (behaviour instanceof Behaviour.Act act) {
      for (ActionSymbol symbol : act.symbols) {
        names.set(symbol.name);
      }
    } else if (behaviour instanceof Behaviour.Composite composite && composite.operator != null) {
      beneathOperator.put(behaviour, names);
      beneathAnyUse.putIfAbsent(composite.operator, new BitSet());
      beneath(composite.operator).or(names);
      return after(composite.operator, names);
    }
    return names;
  }

  private BitSet after(ActionOperator operator, BitSet before) {
    BitSet names = (BitSet) before.clone();
    if (operator.kind == ActionOperator.Kind.ALLOW) {
      names.and(operator.names);
    } else if (operator.kind != ActionOperator.Kind.COMM) {
      names.andNot(operator.names);
    }
    boolean communicates = false;
    for (Map.Entry<IntList, Integer> entry : operator.entries.entrySet()) {
      if (entry.getValue() >= 0 && lacking(entry.getKey(), before) < 0) {
        communicates = true;
        names.set(entry.getValue());
      }
    }
    if (communicates) {
      communicating.or(operator.names);
    }
    return names;
  }

  static int lacking(IntList names, BitSet possible) {
    for (int name : names.toIntArray()) {
      if (!possible.get(name)) {
        return name;
      }
    }
    return -1;
  }

  /** Returns the names that the whole specification may do. */
  BitSet ofInit() {
    return requireNonNull(ofProcess.get(graph.definitions.get(0)));
  }

  /** Returns whether a name may reach an operator, and gets no further. */
  boolean drops(Behaviour.Composite composite, int name) {
    ActionOperator operator = requireNonNull(composite.operator);
    return operator.kind != ActionOperator.Kind.COMM
        && requireNonNull(beneathOperator.get(composite)).get(name)
        && operator.names.get(name) != (operator.kind == ActionOperator.Kind.ALLOW);
  }

  /** Returns the names that may reach an operator from below, wherever it is used. */
  public BitSet beneath(ActionOperator operator) {
    return requireNonNull(beneathAnyUse.get(operator));
  }

  /** Returns whether a partner may give an action its data. */
  public boolean mayCommunicate(ActionSymbol action) {
    return communicating.get(action.name);
  }

  /**
   * Returns a warning for each {@code allow} or {@code comm} with an entry that nothing can fit.
   */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Definition process : graph.definitions) {
      for (Behaviour part : process.parts()) {
        if (part instanceof Behaviour.Composite composite && composite.operator != null) {
          ActionOperator.Kind kind = composite.operator.kind;
          if (kind == ActionOperator.Kind.ALLOW || kind == ActionOperator.Kind.COMM) {
            warn(composite.entries, requireNonNull(beneathOperator.get(part)), warnings);
          }
        }
      }
    }
    return warnings;
  }

  private void warn(List<ProcessExpr.Entry> entries, BitSet possible, List<Diagnostic> warnings) {
    List<Span> idle = new ArrayList<>();
    Span cause = null;
    for (ProcessExpr.Entry entry : entries) {
      for (Span name : entry.names()) {
        if (!possible.get(alphabet.number(name.text()))) {
          cause = cause == null ? name : cause;
          idle.add(entry.span());
          break;
        }
      }
    }
    if (cause != null) {
      int more = idle.size() - 1;
      warnings.add(
          new Diagnostic(
              cause.location(),
              (idle.get(0).quoted()
                      + " names no possible step: nothing inside does "
                      + cause.quoted())
                  + (more == 0
                      ? ""
                      : "; nor "
                          + (more == 1 ? "does 1 more entry" : "do " + more + " more entries")),
              "Check its spelling, and that no operator further in hides, blocks or renames it."));
    }
  }
}
