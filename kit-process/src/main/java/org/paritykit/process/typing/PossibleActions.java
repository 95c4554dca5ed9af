package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.ActionOperator.Kind;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;

/**
 * Tells from a specification's text that it can never do a multi-action, and why. Conditions are
 * not read, so an action that some process has, but never gets to, counts as possible.
 */
public final class PossibleActions {
  /** An action that is asked for. An argument that is null, or no constant, may have any value. */
  public record Wanted(String name, List<Sort> sorts, List<@Nullable Term> arguments) {}

  private final CallGraph graph;
  private final Alphabet alphabet;
  private final PossibleNames possible;
  private final List<Behaviour.Act> acts = new ArrayList<>();
  private final List<Behaviour.Composite> operators = new ArrayList<>();
  private boolean isSequential = true;

  public PossibleActions(CallGraph graph, Alphabet alphabet, PossibleNames possible) {
    this.graph = graph;
    this.alphabet = alphabet;
    this.possible = possible;
    for (Definition process : graph.definitions) {
      for (Behaviour part : process.parts()) {
        if (part instanceof Behaviour.Act act) {
          acts.add(act);
        } else if (part instanceof Behaviour.Composite composite) {
          isSequential = false;
          if (composite.operator != null) {
            operators.add(composite);
          }
        }
      }
    }
  }

  /**
   * Returns a sentence on why no step has just these actions, or null if one may. None of them
   * stand for {@code tau}. Needs a stack as deep as their arguments.
   */
  public @Nullable String whyNever(List<Wanted> multiAction) {
    IntArrayList names = new IntArrayList();
    for (Wanted action : multiAction) {
      int name = alphabet.number(action.name);
      if (name < 0 || name == alphabet.terminate.name) {
        return null;
      }
      if (!possible.ofInit().get(name)) {
        return whyAbsent(name);
      }
      if (!action.arguments.isEmpty() && !namesWithArgumentsOf(action).get(name)) {
        return "Wherever a process does " + quoted(name) + ", it has other arguments.";
      }
      names.add(name);
    }
    names.sort(null);
    return names.isEmpty() ? whyNothingHidden() : whyNotTogether(names);
  }

  /** The same for an action with any arguments, alone or together with others. */
  public @Nullable String whyNever(String action) {
    int name = alphabet.number(action);
    return name < 0 || name == alphabet.terminate.name || possible.ofInit().get(name)
        ? null
        : whyAbsent(name);
  }

  private @Nullable String whyNothingHidden() {
    for (Behaviour.Act act : acts) {
      if (act.symbols.isEmpty()) {
        return null;
      }
    }
    for (Behaviour.Composite composite : operators) {
      if (operator(composite).kind == Kind.HIDE) {
        return null;
      }
    }
    return "No process does it, and nothing is hidden.";
  }

  private String whyAbsent(int name) {
    for (Behaviour.Composite composite : operators) {
      if (possible.drops(composite, name)) {
        ActionOperator operator = operator(composite);
        return switch (operator.kind) {
          case HIDE -> "It is hidden" + place(composite) + ".";
          case RENAME ->
              "It is renamed to " + quoted(operator.resultOf(name)) + place(composite) + ".";
          case BLOCK -> "It is blocked" + place(composite) + "." + communication(name);
          default -> "It is not allowed" + place(composite) + "." + communication(name);
        };
      }
    }
    return "It is declared, but no process that the init can reach does it.";
  }

  private String communication(int name) {
    for (Behaviour.Composite composite : operators) {
      ActionOperator operator = operator(composite);
      if (operator.kind == Kind.COMM && operator.names.get(name)) {
        return " With its partner it becomes " + quoted(operator.resultOf(name)) + ".";
      }
    }
    return "";
  }

  /** No operator changes an argument, so they all come from where some action is written. */
  private BitSet namesWithArgumentsOf(Wanted action) {
    // A formula is typed on its own, so only the names of its sorts are those of the model's.
    String sorts = Sort.product(action.sorts);
    BitSet names = new BitSet();
    for (Behaviour.Act act : acts) {
      for (int index = 0; index < act.symbols.size(); index++) {
        ActionSymbol symbol = act.symbols.get(index);
        if (!names.get(symbol.name)
            && Sort.product(symbol.sorts).equals(sorts)
            && !differ(act.arguments.get(index), action.arguments)) {
          names.set(symbol.name);
        }
      }
    }
    for (int before = 0; before < names.cardinality(); ) {
      before = names.cardinality();
      for (Behaviour.Composite composite : operators) {
        for (Map.Entry<IntList, Integer> entry : operator(composite).entries.entrySet()) {
          if (entry.getValue() >= 0 && PossibleNames.lacking(entry.getKey(), names) < 0) {
            names.set(entry.getValue());
          }
        }
      }
    }
    return names;
  }

  private static boolean differ(List<Term> some, List<? extends @Nullable Term> others) {
    for (int index = 0; index < Math.min(some.size(), others.size()); index++) {
      Term one = some.get(index);
      Term other = others.get(index);
      if (other == null) {
        continue;
      }
      Object head = constantHead(one);
      Object otherHead = constantHead(other);
      if (head != null
          && otherHead != null
          && (!head.equals(otherHead) || differ(one.operands(), other.operands()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number, the truth or the constructor's name that a term starts with, if any. */
  private static @Nullable Object constantHead(Term term) {
    if (term instanceof Term.Numeral numeral) {
      return numeral.value();
    }
    if (term.is(Operator.TRUE) || term.is(Operator.FALSE)) {
      return term.is(Operator.TRUE);
    }
    Term head = term instanceof Term.Application application ? application.function() : term;
    return head instanceof Term.Named named
            && named.mapping().isConstructor
            && !named.mapping().result.hasOwnEquality()
        ? named.mapping().name
        : null;
  }

  /** Only one sequential process, or an {@code allow} around all, lists what happens at once. */
  private @Nullable String whyNotTogether(IntList names) {
    List<IntList> listed = new ArrayList<>();
    String which = "A process does";
    if (isSequential) {
      for (Behaviour.Act act : acts) {
        IntArrayList together = new IntArrayList();
        for (ActionSymbol symbol : act.symbols) {
          together.add(symbol.name);
        }
        together.sort(null);
        listed.add(together);
      }
    } else {
      BitSet hidden = new BitSet();
      Behaviour.Composite allow = outermostAllow(hidden);
      if (allow == null) {
        return null;
      }
      which = "What is allowed" + place(allow) + " has";
      for (IntList entry : operator(allow).entries.keySet()) {
        IntArrayList visible = new IntArrayList();
        for (int name : entry.toIntArray()) {
          if (!hidden.get(name)) {
            visible.add(name);
          }
        }
        listed.add(visible);
      }
    }
    if (listed.contains(names)) {
      return null;
    }
    for (IntList larger : listed) {
      if (larger.size() > names.size() && larger.containsAll(names)) {
        return which + " it only within a multi-action, as in " + quoted(larger) + ".";
      }
    }
    return which + " these actions, but not at once.";
  }

  /** Also adds the names that are hidden around it. */
  private Behaviour.@Nullable Composite outermostAllow(BitSet hidden) {
    Behaviour part = graph.definitions.get(0).body();
    for (int left = graph.definitions.size() + operators.size(); left > 0; left--) {
      if (part instanceof Behaviour.Invocation call) {
        part = call.process.body();
      } else if (part instanceof Behaviour.Composite composite && composite.operator != null) {
        if (composite.operator.kind == Kind.HIDE) {
          hidden.or(composite.operator.names);
        } else if (composite.operator.kind != Kind.BLOCK) {
          return composite.operator.kind == Kind.ALLOW ? composite : null;
        }
        part = composite.operands().get(0);
      }
    }
    return null;
  }

  private static ActionOperator operator(Behaviour.Composite composite) {
    return requireNonNull(composite.operator);
  }

  /** An operator that an option has put around the {@code init} is written nowhere. */
  private static String place(Behaviour.Composite composite) {
    Span span = composite.span;
    return composite.entries.isEmpty() || composite.entries.get(0).span().source() == span.source()
        ? " at " + span.location()
        : " by --hide or --keep";
  }

  private String quoted(int name) {
    return quoted(IntList.of(name));
  }

  private String quoted(IntList names) {
    List<String> texts = new ArrayList<>();
    for (int name : names.toIntArray()) {
      texts.add(alphabet.name(name));
    }
    return "'" + String.join("|", texts) + "'";
  }
}
