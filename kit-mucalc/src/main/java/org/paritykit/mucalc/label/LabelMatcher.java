package org.paritykit.mucalc.label;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.syntax.ActionFormula;

/** Tells whether labels satisfy an action formula: true, false, or why that is not known. */
public final class LabelMatcher {
  private static final int ALL_LABELS = -1;
  static final int MOST_INDEXED_DEPTH = 6;
  private static final int FEW = 32;

  private final Evaluator evaluator;
  private final int labelCount;

  /** If more labels may come, the number of all is negative. */
  public LabelMatcher(Evaluator evaluator, int labelCount) {
    this.labelCount = labelCount;
    this.evaluator = evaluator;
  }

  /**
   * Returns true only if all labels match and false only if none does. Otherwise it asks to set
   * apart the values that labels have for a symbol, if there are any.
   */
  public Value acrossLabels(LabelTest test, Env env) {
    return matches(test, env, ALL_LABELS);
  }

  public Value matches(LabelTest test, Env env, int label) {
    if (test instanceof LabelTest.Listed listed) {
      if (label != ALL_LABELS) {
        return Value.of(listed.labels().get(label));
      }
      boolean isNone = listed.labels().isEmpty();
      boolean isConstant = listed.action() instanceof ActionFormula.Constant;
      if (isConstant) {
        return Value.of(((ActionFormula.Constant) listed.action()).value());
      }
      return labelCount >= 0 && (isNone || listed.labels().nextClearBit(0) == labelCount)
          ? Value.of(!isNone)
          : Unknown.VARIES;
    }
    evaluator.fuel.enter();
    Value matches = compound(test, env, label);
    evaluator.fuel.leave();
    return matches;
  }

  private Value compound(LabelTest test, Env env, int label) {
    if (test instanceof ActionPattern pattern) {
      if (label == ALL_LABELS) {
        Value some = acrossKnownLabels(pattern, env);
        return some == Value.FALSE && labelCount < 0 ? Unknown.VARIES : some;
      }
      List<LabelTerm> terms = pattern.group().terms(label);
      return terms == null ? Value.FALSE : pairs(pattern, arguments(pattern, env), terms);
    }
    if (test instanceof LabelTest.Not not) {
      return Logic.not(matches(not.operand(), env, label));
    }
    if (test instanceof LabelTest.Condition val) {
      return env.truth(val.condition(), evaluator);
    }
    if (test instanceof LabelTest.Junction junction) {
      Value result = Value.of(junction.isAnd());
      for (LabelTest operand : junction.operands()) {
        if (result != Value.of(!junction.isAnd())) {
          result = Logic.join(junction.isAnd(), result, matches(operand, env, label));
        }
      }
      return result;
    }
    LabelTest.Quantified quantified = (LabelTest.Quantified) test;
    List<Variable> variables = quantified.variables();
    LabelTest body = quantified.body();
    if (label == ALL_LABELS) {
      return matches(body, env.withAny(variables), label);
    }
    Value[] only = quantified.isUniversal() ? null : onlyValues(body, variables, label);
    return only != null
        ? matches(body, env.with(variables, only), label)
        : evaluator.quantify(
            quantified.isUniversal(),
            variables,
            cell -> matches(body, env.with(variables, cell.values()), label));
  }

  /** Returns the only values for which a label can pass a test, or null if it does not tell. */
  public Value @Nullable [] onlyValues(LabelTest test, List<Variable> variables, int label) {
    return ReadOff.onlyValues(test, variables, label, evaluator.domains);
  }

  private Value[][] arguments(ActionPattern pattern, Env env) {
    Value[][] arguments = new Value[pattern.parts().size()][];
    for (int part = 0; part < arguments.length; part++) {
      List<CompiledTerm> compiled = pattern.parts().get(part).compiled();
      arguments[part] = new Value[compiled.size()];
      for (int index = 0; index < compiled.size(); index++) {
        arguments[part][index] = env.evaluate(compiled.get(index), evaluator);
      }
    }
    return arguments;
  }

  /** Returns the labels that may match, or null if they are not few. */
  public @Nullable IntSet fewLabels(LabelTest test, Env env) {
    IntSet few = null;
    evaluator.fuel.enter();
    if (test instanceof LabelTest.Listed listed) {
      few = TextLabels.few(listed.labels());
    } else if (test instanceof ActionPattern pattern) {
      IntList candidates = candidates(pattern, arguments(pattern, env));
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
    List<@Nullable IntSet> byCell = new ArrayList<>();
    Value isComplete =
        evaluator.quantify(
            true,
            variables,
            cell -> {
              Env inner = env.with(variables, cell.values());
              Value passes = Logic.and(guard.apply(inner), conditions(test, inner));
              if (passes instanceof Unknown why && cell.canSplitFor(why) && setsFewApart(why)) {
                return why;
              }
              if (passes != Value.FALSE) {
                byCell.add(byCell.size() < FEW ? fewLabels(test, inner) : null);
              }
              return Value.TRUE;
            });
    IntSet all = new IntOpenHashSet();
    for (IntSet some : byCell) {
      if (some == null) {
        return null;
      }
      all.addAll(some);
    }
    return isComplete == Value.TRUE ? all : null;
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

  Value acrossKnownLabels(ActionPattern pattern, Env env) {
    Value[][] arguments = arguments(pattern, env);
    Map<Symbol, Set<Value>> inLabels = new LinkedHashMap<>();
    Value some = Value.FALSE;
    IntList candidates = candidates(pattern, arguments);
    for (int index = 0; index < candidates.size(); index++) {
      evaluator.fuel.tick();
      List<LabelTerm> terms = requireNonNull(pattern.group().terms(candidates.getInt(index)));
      Value matches = pairs(pattern, arguments, terms);
      if (matches instanceof Unknown unknown
          && unknown.split != null
          && unknown.split.kind() == Split.Kind.VALUES) {
        inLabels
            .computeIfAbsent(unknown.split.symbol(), symbol -> new LinkedHashSet<>())
            .addAll(unknown.split.values());
      } else if (matches != Value.FALSE) {
        some = Logic.or(some, matches == Value.TRUE ? Unknown.VARIES : matches);
        if (!hasSymbols(arguments)) {
          break;
        }
      }
    }
    for (Map.Entry<Symbol, Set<Value>> found : inLabels.entrySet()) {
      some = Logic.or(some, Unknown.until(found.getKey(), Split.Kind.LABELS, found.getValue()));
    }
    return some;
  }

  private static boolean hasSymbols(Value[][] arguments) {
    for (Value[] values : arguments) {
      for (Value value : values) {
        if (value.newestSymbol > 0 || (value instanceof Unknown why && why.split != null)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the fewest labels that an index on an exact part of the arguments leaves. */
  private IntList candidates(ActionPattern pattern, Value[][] arguments) {
    IntList fewest = pattern.group().labels();
    for (int part = 0; part < arguments.length && fewest.size() > FEW; part++) {
      if (hasOwnName(pattern, part)) {
        var place = new LabelGroup.Place(part, pattern.parts().get(part).sorts(), IntList.of());
        fewest = fewer(fewest, pattern.group(), place, arguments[part]);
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

  private IntList fewer(IntList sofar, LabelGroup group, LabelGroup.Place place, Value[] values) {
    IntList fewest = sofar;
    for (int index = 0; index < values.length; index++) {
      Value value = values[index];
      if (value.isExact) {
        IntList found = group.withValueAt(place.then(index), value);
        fewest = found.size() < fewest.size() ? found : fewest;
      } else if (value instanceof Symbol symbol
          && symbol.sort.isNumeric()
          && evaluator.domains.size(symbol) < fewest.size() / 2) {
        IntList found = withNumberAt(group, place.then(index), symbol);
        fewest = found.size() < fewest.size() ? found : fewest;
      } else if (value.isConstructed() && place.path().size() < MOST_INDEXED_DEPTH) {
        fewest = fewer(fewest, group, place.then(index), value.parts);
      }
    }
    return fewest;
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

  private Value pairs(ActionPattern pattern, Value[][] arguments, List<LabelTerm> terms) {
    return arguments.length == 1
        ? equal(pattern.parts().get(0), arguments[0], terms.get(0))
        : pairs(pattern, arguments, terms, 0, new boolean[arguments.length]);
  }

  /** Returns whether the actions from one on can each be paired with another of the label's. */
  private Value pairs(
      ActionPattern pattern,
      Value[][] arguments,
      List<LabelTerm> terms,
      int part,
      boolean[] isTaken) {
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    Value some = Value.of(part == arguments.length);
    for (int term = 0; term < isTaken.length && some != Value.TRUE; term++) {
      Value equal =
          isTaken[term]
              ? Value.FALSE
              : equal(pattern.parts().get(part), arguments[part], terms.get(term));
      if (equal != Value.FALSE) {
        isTaken[term] = true;
        Value rest = pairs(pattern, arguments, terms, part + 1, isTaken);
        isTaken[term] = false;
        some = Logic.or(some, Logic.and(equal, rest));
        if (equal == Value.TRUE) {
          // Any other equal action would leave the same rest.
          break;
        }
      }
    }
    evaluator.fuel.leave();
    return some;
  }

  private Value equal(ActionPattern.Part part, Value[] arguments, LabelTerm term) {
    Value[] values = term.valuesFor(part);
    if (values == null) {
      return Value.FALSE;
    }
    Value equal = Value.TRUE;
    for (int index = 0; index < values.length && equal != Value.FALSE; index++) {
      Sort sort = part.sorts().get(index);
      Sort written = part.arguments().get(index).sort();
      sort = sort.equals(Sort.TERM) && !written.parts().isEmpty() ? widened(written) : sort;
      equal = Logic.and(equal, evaluator.comparisons.equal(arguments[index], values[index], sort));
    }
    return equal;
  }

  /** Without a declaration, a label's collection may hold other things than the formula's. */
  private static Sort widened(Sort sort) {
    return sort.kind() == Sort.Kind.FUNCTION ? sort : Sort.container(sort.kind(), Sort.TERM);
  }
}
