package org.paritykit.mucalc.label;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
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

  private final Evaluator evaluator;
  private final LabelIndex labelIndex;
  private final int labelCount;

  /** If more labels may come, the number of all is negative. */
  public LabelMatcher(Evaluator evaluator, int labelCount) {
    this.labelCount = labelCount;
    this.evaluator = evaluator;
    this.labelIndex = new LabelIndex(evaluator);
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
      return terms == null ? Value.FALSE : pairs(pattern, pattern.arguments(env, evaluator), terms);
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

  Value acrossKnownLabels(ActionPattern pattern, Env env) {
    Value[][] arguments = pattern.arguments(env, evaluator);
    Map<Symbol, Set<Value>> inLabels = new LinkedHashMap<>();
    Value some = Value.FALSE;
    IntList candidates = labelIndex.candidates(pattern, arguments);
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
        if (equal == Value.TRUE && pattern.parts().get(part).paths() == null) {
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
