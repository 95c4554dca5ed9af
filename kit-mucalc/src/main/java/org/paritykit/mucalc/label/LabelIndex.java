package org.paritykit.mucalc.label;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Finds the few labels that an action formula may match, without trying them all. */
public final class LabelIndex {
  static final int MOST_INDEXED_DEPTH = 6;
  private static final int FEW = 32;

  private final Evaluator evaluator;

  public LabelIndex(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the labels that may match, or null if they are not few. */
  private @Nullable IntSet fewLabels(LabelTest test, Env env) {
    IntSet few = null;
    evaluator.fuel.enter();
    if (test instanceof LabelTest.Listed listed) {
      few = TextLabels.few(listed.labels());
    } else if (test instanceof ActionPattern pattern) {
      IntList candidates = candidates(pattern, pattern.arguments(env, evaluator));
      few = candidates.size() <= FEW ? new IntOpenHashSet(candidates) : null;
    } else if (test instanceof LabelTest.Quantified quantified) {
      few = fewLabels(quantified.body(), env, quantified.variables(), inner -> Value.TRUE);
    } else if (test instanceof LabelTest.Junction junction) {
      few = junction.isAnd() ? null : new IntOpenHashSet();
      for (LabelTest operand : junction.operands()) {
        IntSet some = fewLabels(operand, env);
        if (junction.isAnd() ? some != null : some == null) {
          few = some;
          break;
        }
        if (few != null && some != null) {
          few.addAll(some);
        }
      }
    }
    evaluator.fuel.leave();
    return few;
  }

  /**
   * Does the same for all values of some variables that a guard lets through. A guard such as
   * {@code m == n}, there or in the test, may leave few.
   */
  public @Nullable IntSet fewLabels(
      LabelTest test, Env env, List<Variable> variables, Function<Env, Value> guard) {
    IntSet few = fewLabels(test, env.withAny(variables));
    if (few != null || variables.isEmpty()) {
      return few;
    }
    List<Env> cells = new ArrayList<>();
    Set<Symbol> split = new HashSet<>();
    Value isComplete =
        evaluator.quantify(
            true,
            variables,
            cell -> {
              Env inner = env.with(variables, cell.values());
              Value passes = Logic.and(guard.apply(inner), conditions(test, inner));
              if (passes instanceof Unknown why && cell.canSplitFor(why) && setsFewApart(why)) {
                split.add(requireNonNull(why.split).symbol());
                return why;
              }
              if (passes != Value.FALSE) {
                cells.add(inner);
              }
              return Value.TRUE;
            });
    if (isComplete != Value.TRUE || split.isEmpty() || cells.size() > FEW) {
      return null;
    }
    IntSet all = new IntOpenHashSet();
    for (Env cell : cells) {
      IntSet some = fewLabels(test, cell);
      if (some == null) {
        return null;
      }
      all.addAll(some);
    }
    return all;
  }

  private static boolean setsFewApart(Unknown why) {
    return why.split != null
        && why.split.kind() == Split.Kind.VALUES
        && why.split.values().size() <= FEW;
  }

  /** Returns whether the conditions hold that every matching label needs. */
  private Value conditions(LabelTest test, Env env) {
    Value all = Value.TRUE;
    if (test instanceof LabelTest.Junction junction && junction.isAnd()) {
      for (LabelTest operand : junction.operands()) {
        if (all != Value.FALSE && operand instanceof LabelTest.Condition val) {
          all = Logic.and(all, env.truth(val.condition(), evaluator));
        }
      }
    }
    return all;
  }

  /** Returns the fewest labels that an index on an exact part of the arguments leaves. */
  IntList candidates(ActionPattern pattern, Value[][] arguments) {
    IntList fewest = pattern.group().labels();
    for (int part = 0; part < arguments.length && fewest.size() > FEW; part++) {
      if (hasOwnName(pattern, part)) {
        List<IntList> paths = pattern.parts().get(part).paths();
        for (int index = 0; index < arguments[part].length; index++) {
          IntList path = paths == null ? IntList.of(index) : paths.get(index);
          var place = new LabelGroup.Place(part, pattern.parts().get(part).declared(), path);
          fewest = fewer(fewest, pattern.group(), place, arguments[part][index]);
        }
      }
    }
    return fewest;
  }

  private static boolean hasOwnName(ActionPattern pattern, int part) {
    String name = pattern.parts().get(part).name();
    return (part == 0 || !pattern.parts().get(part - 1).name().equals(name))
        && (part == pattern.parts().size() - 1
            || !pattern.parts().get(part + 1).name().equals(name));
  }

  private IntList fewer(IntList sofar, LabelGroup group, LabelGroup.Place place, Value value) {
    IntList found = sofar;
    if (value.isExact) {
      found = group.withValueAt(place, value);
    } else if (value instanceof Symbol symbol
        && symbol.sort.isNumeric()
        && evaluator.domains.size(symbol) < sofar.size() / 2) {
      found = withNumberAt(group, place, symbol);
    } else if (value.isConstructed() && place.path().size() <= MOST_INDEXED_DEPTH) {
      for (int index = 0; index < value.parts.length; index++) {
        found = fewer(found, group, place.then(index), value.parts[index]);
      }
    }
    return found.size() < sofar.size() ? found : sofar;
  }

  /** Returns the labels that may have one of the few numbers of a class at a place. */
  private IntList withNumberAt(LabelGroup group, LabelGroup.Place place, Symbol symbol) {
    IntSet labels = new IntLinkedOpenHashSet();
    Rational number = requireNonNull(symbol.range.least());
    for (long left = evaluator.domains.size(symbol); left > 0; left--) {
      evaluator.fuel.tick();
      labels.addAll(group.withValueAt(place, evaluator.values.number(number)));
      number = number.plus(Rational.ONE);
    }
    return new IntArrayList(labels);
  }
}
