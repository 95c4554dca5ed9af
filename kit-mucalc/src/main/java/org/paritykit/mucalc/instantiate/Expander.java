package org.paritykit.mucalc.instantiate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.label.Env;
import org.paritykit.mucalc.label.LabelIndex;
import org.paritykit.mucalc.label.LabelMatcher;
import org.paritykit.mucalc.label.LabelTest;
import org.paritykit.mucalc.normal.Binders;
import org.paritykit.mucalc.normal.Node;

/**
 * Works out what follows an instance.
 *
 * <p>A quantifier becomes one operand for each cell of its values. A cell may keep a symbol, if the
 * body behaves alike for all of its values. To see where it does not, what follows the operand is
 * tried out first. That only finds the splits: should a symbol turn out to matter later, the
 * instance there is unknown and the check is refused, so no verdict rests on the trial.
 */
final class Expander {
  private static final long MOST_LISTED_VALUES = 4_096;
  private static final int MOST_TRIED_POSITIONS = 1_000;
  private static final int MOST_NESTED_TRIALS = 3;

  private final TypedFormula formula;
  private final Evaluator evaluator;
  private final LabelMatcher matcher;
  private final Instances instances;
  private final Resolver resolver;
  private final List<String> labels;
  private long labelsLeftToTry = 2_000_000;
  private int trials;

  Expander(
      TypedFormula formula,
      Evaluator evaluator,
      LabelMatcher matcher,
      Instances instances,
      List<String> labels) {
    this.formula = formula;
    this.evaluator = evaluator;
    this.matcher = matcher;
    this.instances = instances;
    this.resolver = new Resolver(formula, evaluator);
    this.labels = labels;
  }

  int initial(Node root) {
    return instances.number(resolver.resolve(root, Env.EMPTY));
  }

  /** Forgets trials that were cut short to start again on a deeper stack. */
  void restart() {
    trials = 0;
  }

  /** Gives an instance that is no modality its operands, or else its outcome. */
  void expand(Instance instance) {
    if (instance.operands != null || instance.outcome != null) {
      return;
    }
    Env env = resolver.envOf(instance);
    List<Instance> operands = new ArrayList<>();
    if (instance.node instanceof Node.Fixpoint fixpoint) {
      operands.add(resolver.resolve(fixpoint.body, env));
    } else if (instance.node instanceof Node.Quantifier quantifier) {
      Operands cases =
          new Operands(quantifier.isUniversal, quantifier.variables, quantifier.body, env);
      operands = cases.operands(cases.decide(cases::add), quantifier);
    } else {
      operands = junction((Node.Junction) instance.node, env);
      if (instance.hasSymbolNewerThan(0) || hasUnknown(operands)) {
        Value foreseen = foresee(instance.node, env);
        if (foreseen.isDecided()) {
          instance.outcome = foreseen;
          return;
        }
      }
    }
    instance.operands = instances.number(operands);
  }

  private static boolean hasUnknown(List<Instance> operands) {
    for (Instance operand : operands) {
      if (operand.outcome instanceof Unknown) {
        return true;
      }
    }
    return false;
  }

  private List<Instance> junction(Node.Junction junction, Env env) {
    List<Instance> operands = new ArrayList<>();
    for (Node node : junction.operands()) {
      Instance operand = resolver.resolve(node, env);
      if (operand.outcome == Value.of(!junction.isAnd)) {
        return List.of(operand);
      }
      if (operand.outcome != Value.of(junction.isAnd)) {
        operands.add(operand);
      }
    }
    return operands;
  }

  private Value foresee(Node node, Env env) {
    return foresee(node, env, Set.of());
  }

  private Value foresee(Node node, Env env, Set<Symbol> splittable) {
    return new Foresight(formula, resolver, matcher, evaluator.fuel, splittable).truth(node, env);
  }

  /** Returns the positions that a modality leads to over a label. */
  int[] after(Instance instance, int label) {
    Node.Modality modality = (Node.Modality) instance.node;
    LabelTest test = formula.test(modality);
    Env env = resolver.envOf(instance);
    if (!modality.variables.isEmpty()) {
      Operands cases = new Operands(modality.isBox, modality.variables, modality.target, env);
      Function<Cell, Value> ifMatching =
          cell -> cases.addIf(matcher.matches(test, cases.envOf(cell), label), cell);
      Value[] only = matcher.onlyValues(test, cases.variables, label);
      Value result =
          only != null
              ? ifMatching.apply(new Cell(only, Set.of(), true, false, 0))
              : cases.decide(ifMatching);
      return instances.number(cases.operands(result, modality));
    }
    Value matches = matcher.matches(test, env, label);
    if (matches == Value.FALSE) {
      return DataPositions.NOWHERE;
    }
    if (matches != Value.TRUE && foresee(modality.target, env) != Value.of(modality.isBox)) {
      return new int[] {instances.number(resolver.instance(modality, env, matches))};
    }
    if (instance.operands == null) {
      instance.operands = new int[] {instances.number(resolver.resolve(modality.target, env))};
    }
    return matches == Value.TRUE ? instance.operands : DataPositions.NOWHERE;
  }

  @Nullable IntSet fewLabels(Instance instance) {
    Node.Modality modality = (Node.Modality) instance.node;
    List<Variable> variables = formula.variables(modality.variables.list());
    return new LabelIndex(evaluator)
        .fewLabels(
            formula.test(modality),
            resolver.envOf(instance),
            variables,
            env -> mayMatter(modality, env));
  }

  /** Returns false if a guard after a step makes a box true or a diamond false. */
  private Value mayMatter(Node.Modality modality, Env env) {
    List<Node> guards =
        modality.target instanceof Node.Junction junction && junction.isAnd != modality.isBox
            ? junction.operands()
            : List.of(modality.target);
    Value matters = Value.TRUE;
    for (Node guard : guards) {
      if (matters != Value.FALSE && guard.isGuard()) {
        Value truth = resolver.guard(guard, env);
        matters = Logic.and(matters, modality.isBox ? Logic.not(truth) : truth);
      }
    }
    return matters;
  }

  /** Follows the symbols of a cell, and returns the first split of them that is asked for. */
  private @Nullable Value tryOut(Instance start, Cell cell, int lastOuterSymbol) {
    IntArrayList queue = IntArrayList.of(instances.number(start));
    IntSet seen = new IntOpenHashSet(queue);
    for (int next = 0; next < queue.size() && next < MOST_TRIED_POSITIONS; next++) {
      Instance instance = instances.get(queue.getInt(next));
      for (int position : successors(instance, lastOuterSymbol).toIntArray()) {
        Instance successor = instances.get(position);
        if (successor.outcome != null && cell.canSplitFor(successor.outcome)) {
          return successor.outcome;
        }
        if (successor.hasSymbolNewerThan(lastOuterSymbol) && seen.add(position)) {
          queue.add(position);
        }
      }
    }
    return null;
  }

  private IntList successors(Instance instance, int lastOuterSymbol) {
    if (instance.outcome != null || !(instance.node instanceof Node.Modality modality)) {
      expand(instance);
      return instance.operands == null ? IntList.of() : IntList.of(instance.operands);
    }
    Env env = resolver.envOf(instance);
    if (modality.variables.isEmpty()) {
      Value[] inStep = env.get(formula.variables(modality.step.free().list()));
      if (Cell.symbolsIn(inStep, lastOuterSymbol).isEmpty()) {
        return IntList.of(instances.number(resolver.resolve(modality.target, env)));
      }
    }
    IntList all = new IntArrayList();
    IntSet few = fewLabels(instance);
    int[] some = few == null ? null : few.toIntArray();
    int count = some == null ? labels.size() : some.length;
    for (int index = 0; index < count && labelsLeftToTry-- > 0; index++) {
      all.addElements(all.size(), after(instance, some == null ? index : some[index]));
    }
    return all;
  }

  /** The operands that the cells of one quantifier give. */
  private final class Operands {
    private final Value neutral;
    private final List<Variable> variables;
    private final Node body;
    private final Env env;
    private final int lastOuterSymbol = evaluator.values.newestSymbol();
    private final List<Instance> found = new ArrayList<>();
    private @Nullable Instance decisive;

    Operands(boolean isUniversal, Binders variables, Node body, Env env) {
      this.variables = formula.variables(variables.list());
      this.env = env;
      this.neutral = Value.of(isUniversal);
      this.body = body;
    }

    Env envOf(Cell cell) {
      return env.with(variables, cell.values());
    }

    Value decide(Function<Cell, Value> each) {
      return evaluator.quantify(neutral == Value.TRUE, variables, each);
    }

    /** Returns the operands, given what all cells together came to. */
    List<Instance> operands(Value result, Node whole) {
      if (result == neutral) {
        return found;
      }
      return List.of(
          result.isDecided() ? requireNonNull(decisive) : resolver.instance(whole, env, result));
    }

    Value addIf(Value matches, Cell cell) {
      if (!(matches instanceof Unknown why)) {
        return matches == Value.TRUE ? add(cell) : neutral;
      }
      if (why.split != null && why.split.kind() == Split.Kind.VALUES) {
        return why;
      }
      Value foreseen = foresee(body, envOf(cell));
      if (foreseen == neutral) {
        return neutral;
      }
      return cell.canSplitFor(foreseen) ? why.orBetter((Unknown) foreseen) : why;
    }

    /** Returns the neutral truth if the cell needs nothing more. */
    Value add(Cell cell) {
      if (!cell.isGuess() && trials == 0) {
        evaluator.fuel.refill();
      }
      Instance operand = resolver.resolve(body, envOf(cell));
      boolean hasSymbols = operand.hasSymbolNewerThan(lastOuterSymbol);
      // A search without an end in sight stops only at a value that settles the quantifier.
      if (operand.outcome == null && (hasSymbols || cell.isGuess())) {
        Value foreseen = foresee(body, envOf(cell), cell.symbols());
        if (foreseen.isDecided()) {
          operand = resolver.instance(body, envOf(cell), foreseen);
        } else if (hasSymbols) {
          Value split = splitFor(operand, (Unknown) foreseen, cell);
          if (split != null) {
            return split;
          }
        }
      }
      Value outcome = operand.outcome;
      if (outcome != null && (outcome.isDecided() || !cell.symbols().isEmpty())) {
        decisive = operand;
        return outcome;
      }
      if (!cell.isInhabited()) {
        return Unknown.VARIES;
      }
      found.add(operand);
      return neutral;
    }

    private @Nullable Value splitFor(Instance operand, Unknown foreseen, Cell cell) {
      if (cell.canSplitFor(foreseen)
          && requireNonNull(foreseen.split).kind() != Split.Kind.UNFOLD) {
        return foreseen;
      }
      for (Symbol symbol : Cell.symbolsIn(operand.values, lastOuterSymbol)) {
        if (evaluator.domains.size(symbol) <= MOST_LISTED_VALUES) {
          return evaluator.why(symbol);
        }
      }
      if (trials == MOST_NESTED_TRIALS) {
        return null;
      }
      trials++;
      Value split = tryOut(operand, cell, lastOuterSymbol);
      trials--;
      return split;
    }
  }
}
