package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.bytecode.Loader;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Memo;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;

/**
 * The equations of one function for one number of arguments.
 *
 * <p>They are tried in mCRL2's order. Where that order is not fixed, all that apply must give the
 * same value, or the specification is refused.
 */
final class Routine {
  /** The levels of stack that a call takes when its place in the code is not known. */
  static final int CALL_LEVELS = 6;

  /** Below this many operations, interpreting is quicker than looking a result up. */
  private static final int COSTLY = 16;

  final String name;
  final int arity;
  final List<Rule> rules;
  final Sort resultSort;

  /** What it is the equations of, to build the application that none of them fits. */
  final Object head;

  final int number;
  private final @Nullable Selector selector;

  int frameSize;
  int height;
  private boolean isCostly;
  private boolean mayOverrule;
  EquationIndex index = new EquationIndex(List.of(), 0);
  private @Nullable InputException fault;

  /** The right side, if there is one equation and it takes any arguments. */
  private @Nullable Code body;

  private @Nullable Tier tier;

  /** Set when its class is written. */
  volatile boolean hasNoBytecode;

  Routine(Object head, int arity, List<Rule> rules, Sort resultSort, int number) {
    this.head = head;
    this.name = head instanceof Mapping mapping ? mapping.name : head.toString();
    this.arity = arity;
    this.rules = rules;
    this.resultSort = resultSort;
    this.number = number;
    this.frameSize = arity;
    boolean selects = head instanceof Mapping mapping && mapping.isSelector() && arity == 1;
    this.selector = selects ? new Selector((Mapping) head) : null;
  }

  /** Compiles the equations, which may call this routine. */
  void compile(Program program, @Nullable InputException malformed) {
    int[] stages = Stages.of(rules);
    List<Equation> equations = new ArrayList<>();
    for (Rule rule : rules) {
      Equation equation = new Equation(rule, stages[equations.size()], resultSort, program);
      equations.add(equation);
      frameSize = Math.max(frameSize, equation.frameSize);
      height = Math.max(height, equation.height);
      isCostly |= arity > 0 && (equation.cost >= COSTLY || !equation.callees.isEmpty());
    }
    warnOfHidden(equations, program);
    equations.sort(Comparator.comparingInt(one -> one.isIdle ? Integer.MAX_VALUE : one.stage));
    index = new EquationIndex(equations, arity);
    mayOverrule = selector != null || (arity == 2 && !rules.isEmpty() && comparesDeclared());
    fault = malformed;
    boolean isPlain =
        equations.size() == 1 && equations.get(0).takesAll() && selector == null && fault == null;
    body = isPlain ? equations.get(0).result : null;
    tier = isPlainRewriting() && !rules.isEmpty() ? new OfRoutine(program) : null;
  }

  /** Returns about how many operations a call takes at most, or else some number above a bound. */
  int cost(int bound) {
    int most = 0;
    for (int number = 0; number < index.equations.length && most <= bound; number++) {
      Equation equation = index.equations[number];
      int cost = 1 + equation.cost;
      for (int next = 0; next < equation.callees.size() && cost <= bound; next++) {
        cost += equation.callees.get(next).cost(bound - cost);
      }
      most = Math.max(most, cost);
    }
    return most;
  }

  /** Returns whether its equations are sound, and all that there is to it. */
  boolean isPlainRewriting() {
    return selector == null && fault == null;
  }

  private boolean comparesDeclared() {
    return rules.get(0).left() instanceof Term.Standard left
        && left.operator().isComparison()
        && left.on().isDeclared();
  }

  /** A special case before a general one reads as an exception to it, but is none. */
  private static void warnOfHidden(List<Equation> equations, Program program) {
    Equation general = equations.isEmpty() ? null : equations.get(equations.size() - 1);
    for (Equation special : equations) {
      if (general != null
          && general.stage < special.stage
          && !special.isIdle
          && Stages.covers(general.rule, special.rule)) {
        program.warn(
            new Diagnostic(
                special.rule.span().location(),
                "this equation is never used: as in mCRL2, the more general one on line "
                    + general.rule.span().location().line()
                    + " is tried first",
                "Equations have no order; give the general one a condition that excludes this."));
        return;
      }
    }
  }

  /** Applies the function to the first values of a frame, from a call at some depth. */
  Value apply(Value[] frame, int depth, Evaluator evaluator) {
    boolean remembers = isCostly && !evaluator.memos.rests(number);
    Memo memo = remembers ? evaluator.memos.of(number, arity) : null;
    int hash = 0;
    if (memo != null) {
      hash = memo.hash(frame);
      Value known = memo.find(hash, frame);
      if (known != null) {
        return evaluator.values.intern(known);
      }
    }
    long start = evaluator.fuel.stepsTaken();
    long passedOver = evaluator.shortcuts.equationsPassedOver;
    evaluator.fuel.call(name, depth, height);
    Value result = tier == null ? null : tier.run(frame, evaluator);
    if (result != null) {
      result = evaluator.values.intern(result);
    } else {
      result = interpret(frame, evaluator);
      if (tier != null) {
        tier.interpreted(start, evaluator);
      }
    }
    evaluator.fuel.returned(depth);
    if (passedOver != evaluator.shortcuts.equationsPassedOver && !hasVagueArgument(frame)) {
      // All that went into it was known, so the result holds.
      evaluator.shortcuts.equationsPassedOver = passedOver;
    }
    boolean isSure = !result.isVague && passedOver == evaluator.shortcuts.equationsPassedOver;
    if (memo != null && isSure && !evaluator.isCheckingRival) {
      memo.put(hash, frame, result, evaluator.fuel.stepsTaken() - start);
    }
    return result;
  }

  private Value interpret(Value[] frame, Evaluator evaluator) {
    Value result =
        body != null
            ? body.value(frame, evaluator)
            : selector != null ? select(selector, frame, evaluator) : rewrite(frame, evaluator);
    return result != null ? result : evaluator.values.make(head, Arrays.copyOf(frame, arity));
  }

  private final class OfRoutine extends Tier {
    private final Program program;

    OfRoutine(Program program) {
      this.program = program;
    }

    @Override
    @Nullable Executable translate() {
      if (!RoutineTranslator.canBeCalled(Routine.this)) {
        return null;
      }
      Loader loader = program.loader();
      Executable bytecode = loader.instance(RoutineTranslator.promise(Routine.this, loader));
      return hasNoBytecode ? null : bytecode;
    }

    @Override
    boolean suits(Value[] frame) {
      for (int place = 0; place < arity; place++) {
        if (!frame[place].isDefinite) {
          return false;
        }
      }
      return true;
    }

    @Override
    Value interpret(Value[] frame, Evaluator evaluator) {
      return Routine.this.interpret(frame, evaluator);
    }
  }

  private Value select(Selector plain, Value[] frame, Evaluator evaluator) {
    Value selected = plain.apply(frame[0], evaluator);
    boolean isMissing = selected.head == head && selected.parts[0] == frame[0];
    Value given = isMissing ? rewrite(frame, evaluator) : amend(frame, selected, evaluator);
    return given == null ? selected : given;
  }

  /** Applies the first equation that fits, and returns null if none does. */
  private @Nullable Value rewrite(Value[] frame, Evaluator evaluator) {
    if (fault != null) {
      throw fault;
    }
    EquationIndex narrowed = index.narrow(frame);
    Equation[] candidates = narrowed.equations;
    boolean hasPassedOver = false;
    for (int next = 0; next < candidates.length; next++) {
      Equation equation = candidates[next];
      Value fits = equation.fits(frame, evaluator);
      if (fits == Value.TRUE) {
        if (hasPassedOver) {
          passOver(frame, evaluator);
        }
        Value result = equation.result.value(frame, evaluator);
        if (narrowed.hasRivals[next] && result.isExact && !evaluator.isCheckingRival) {
          requireAgreement(candidates, next, frame, result, evaluator);
        }
        return result;
      }
      if (fits instanceof Unknown why) {
        if (why.undefined == null || why.mayReduce) {
          return fits;
        }
        hasPassedOver = true;
      }
    }
    return null;
  }

  /** Notes if something counts as undefined that may not be so for the arguments' true values. */
  private void passOver(Value[] frame, Evaluator evaluator) {
    if (hasVagueArgument(frame)) {
      evaluator.shortcuts.equationsPassedOver++;
    }
  }

  private boolean hasVagueArgument(Value[] frame) {
    for (int place = 0; place < arity; place++) {
      if (frame[place].isVague) {
        return true;
      }
    }
    return false;
  }

  /** Refuses if another equation that may be taken gives another result than one that was. */
  void requireAgreementWith(Equation taken, Value[] frame, Value result, Evaluator evaluator) {
    Equation[] candidates = index.narrow(frame).equations;
    requireAgreement(
        candidates, Arrays.asList(candidates).indexOf(taken), frame, result, evaluator);
  }

  private void requireAgreement(
      Equation[] candidates, int taken, Value[] frame, Value result, Evaluator evaluator) {
    Equation first = candidates[taken];
    for (int next = taken + 1; next < candidates.length; next++) {
      Equation rival = candidates[next];
      if (rival.mayBeTakenFor(first) && rival.fits(frame, evaluator) == Value.TRUE) {
        Value other = disagreement(rival, frame, result, evaluator);
        if (other != null
            && (rival.stage == first.stage || !Stages.covers(first.rule, rival.rule))) {
          throw rival
              .rule
              .span()
              .error(
                  ("two equations give " + application(frame, evaluator) + " different values: ")
                      + (other + " here, and " + result + " on line ")
                      + first.rule.span().location().line(),
                  "mCRL2 may take either; give them conditions that exclude each other.");
        }
      }
    }
  }

  /** Returns the result of an equation that fits, if it certainly differs from another. */
  private static @Nullable Value disagreement(
      Equation rival, Value[] frame, Value result, Evaluator evaluator) {
    Value other = rival.result.known;
    if (other == null) {
      evaluator.isCheckingRival = true;
      try {
        other = evaluator.fuel.attempt(() -> rival.result.value(frame, evaluator));
      } finally {
        evaluator.isCheckingRival = false;
      }
    }
    return other != null && other.isExact && other != result ? other : null;
  }

  /**
   * Returns the result of an operation that the language defines too. The equations give it where
   * the language does not, or where mCRL2 is sure to try them first; elsewhere they must agree.
   */
  Value amend(Value[] arguments, Value plain, Evaluator evaluator) {
    Value[] frame = Arrays.copyOf(arguments, frameSize);
    evaluator.fuel.call(name, CALL_LEVELS, height);
    Value amended = null;
    if (plain instanceof Unknown why && why.undefined != null) {
      passOver(frame, evaluator);
      amended = rewrite(frame, evaluator);
    } else {
      for (Equation equation : index.narrow(frame).equations) {
        if (mayOverrule && equation.stage == 0 && equation.condition == null) {
          amended = rewrite(frame, evaluator);
          break;
        }
        if (plain.isExact && !evaluator.isCheckingRival && !equation.isIdle) {
          requireAgreement(equation, frame, plain, evaluator);
        }
      }
    }
    evaluator.fuel.returned(CALL_LEVELS);
    return amended == null ? plain : amended;
  }

  private void requireAgreement(
      Equation equation, Value[] frame, Value plain, Evaluator evaluator) {
    Value fits;
    evaluator.isCheckingRival = true;
    try {
      fits = equation.fits(frame, evaluator);
    } finally {
      evaluator.isCheckingRival = false;
    }
    Value other = fits == Value.TRUE ? disagreement(equation, frame, plain, evaluator) : null;
    if (other != null) {
      throw equation
          .rule
          .span()
          .error(
              ("this equation gives " + application(frame, evaluator) + " the value " + other)
                  + (", but the language gives it " + plain),
              Program.USE_OWN_FUNCTION);
    }
  }

  private String application(Value[] frame, Evaluator evaluator) {
    return Characters.harmless(evaluator.values.make(head, Arrays.copyOf(frame, arity)).toString());
  }
}
