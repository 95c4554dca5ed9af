package org.paritykit.data.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** Compiles terms that share one frame. It recurses over them, so it needs a deep stack. */
public final class Compiler {
  /** What a search, a lambda or a lazy call counts as: enough for a result to be remembered. */
  private static final int COSTLY = 64;

  /** What applying a function that is a value counts as. */
  private static final int APPLICATION = 12;

  final Program program;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final IdentityHashMap<Term, Integer> holes = new IdentityHashMap<>(2);

  /** The variables of an equation's left side, which have their values before its right is read. */
  final Set<Variable> matched = new HashSet<>();

  /** The function whose equation is being compiled. */
  @Nullable Mapping defined;

  /** An equation becomes bytecode with its whole function, and any other term by itself. */
  boolean isOfEquation;

  /** The functions that the code calls, once for each place, but for calls without variables. */
  final List<Routine> callees = new ArrayList<>();

  private int frameSize;
  private int depth;
  private int height;
  private int cost;

  /** The lowest slot that the term being compiled reads, to tell if it reads only its own. */
  private int lowestRead;

  /** The slots that have been read since {@link #startReading}. */
  private BitSet read = new BitSet();

  /** The slots that are read as numbers, truths or constants of a declared sort. */
  final BitSet simpleSlots = new BitSet();

  Compiler(Program program, int reserved) {
    this.program = program;
    this.frameSize = reserved;
  }

  /** Gives a variable a new slot. Every free variable of a term needs one first. */
  public int bind(Variable variable) {
    slots.put(variable, frameSize);
    return frameSize++;
  }

  /** Gives variables slots in a row, and returns the first. */
  public int bindAll(Collection<Variable> variables) {
    int first = frameSize;
    for (Variable variable : variables) {
      bind(variable);
    }
    return first;
  }

  public int slotOf(Variable variable) {
    return requireNonNull(slots.get(variable), variable.name);
  }

  void alias(Variable variable, int slot) {
    slots.put(variable, slot);
  }

  void hole(Term term, int slot) {
    holes.put(term, slot);
  }

  public int frameSize() {
    return frameSize;
  }

  /** Returns the levels of stack that the code needs, apart from the functions that it calls. */
  public int height() {
    return height;
  }

  void reach(int levels) {
    height = Math.max(height, depth + levels);
  }

  /** Starts noting which slots are read. The result is to be given to {@link #endReading}. */
  BitSet startReading() {
    BitSet before = read;
    read = new BitSet();
    return before;
  }

  /** Returns the slots that the code since {@link #startReading} reads. */
  BitSet endReading(BitSet before) {
    BitSet since = read;
    before.or(since);
    read = before;
    return since;
  }

  /** Returns about how many operations the code has, apart from those of its {@link #callees}. */
  int cost() {
    return cost;
  }

  /** Compiles a term for a place of a sort. {@link Program#link} must follow before it runs. */
  public Code compile(Term term, Sort wanted) {
    int outerLowest = lowestRead;
    int outerCost = cost;
    int firstOwn = frameSize;
    int firstCallee = callees.size();
    lowestRead = Integer.MAX_VALUE;
    depth++;
    reach(0);
    Code code = any(widened(term, wanted), wanted);
    depth--;
    boolean isClosed = lowestRead >= firstOwn;
    lowestRead = Math.min(lowestRead, outerLowest);
    if (isClosed) {
      cost = outerCost;
      callees.subList(firstCallee, callees.size()).clear();
    }
    Code result = isClosed && code.known == null ? new Code.Once(code) : code;
    if (isClosed && wanted.isNumeric()) {
      program.closedNumbers.add(result);
    }
    program.multipliesVariables |= !isClosed && term.is(Operator.MULTIPLY);
    return depth == 0 && !isOfEquation ? TieredCode.of(result, program) : result;
  }

  public Code[] compile(List<Term> terms, List<Sort> sorts) {
    Code[] codes = new Code[terms.size()];
    for (int index = 0; index < codes.length; index++) {
      codes[index] = compile(terms.get(index), sorts.get(index));
    }
    return codes;
  }

  /** Compiles the search for those values of some variables for which conditions hold. */
  public Solutions solutions(List<Variable> variables, List<Term> conditions) {
    cost += COSTLY;
    depth += 1 + 2 * variables.size();
    Solutions solutions = new Solutions(variables, conditions, this, program.evaluator().domains);
    depth -= 1 + 2 * variables.size();
    return solutions;
  }

  /** A set of Pos that stands for one of Nat must say that 0 is not in it. */
  private static Term widened(Term term, Sort wanted) {
    Sort sort = term.sort();
    boolean isSet = sort.kind() == Sort.Kind.SET;
    if (!(isSet || sort.kind() == Sort.Kind.BAG)
        || !wanted.element().isWiderThan(sort.element())
        || (term instanceof Term.Standard standard && !standard.operator().isPartial())) {
      return term;
    }
    Variable element = new Variable("x'", sort.element(), null);
    List<Term> operands = List.of(new Term.Use(element), term);
    Term body =
        new Term.Standard(
            isSet ? Operator.IN_SET : Operator.COUNT, operands, sort, isSet ? Sort.BOOL : Sort.NAT);
    List<Term> function = List.of(new Term.Lambda(List.of(element), body));
    return new Term.Standard(isSet ? Operator.SET_OF : Operator.BAG_OF, function, sort, sort);
  }

  private Code any(Term term, Sort wanted) {
    Integer hole = holes.get(term);
    if (hole != null || term instanceof Term.Use) {
      int slot = hole != null ? hole : slotOf(((Term.Use) term).variable());
      lowestRead = Math.min(lowestRead, slot);
      read.set(slot);
      simpleSlots.set(slot, isSimple(term.sort()));
      return Code.slot(slot);
    }
    cost++;
    if (term instanceof Term.Numeral numeral) {
      return Code.constant(program.values().number(numeral.value()));
    }
    if (term instanceof Term.Standard standard) {
      return new Operations(this, program).compile(standard, wanted);
    }
    if (term instanceof Term.Quantified all) {
      return quantifier(all);
    }
    if (term instanceof Term.Application where && where.function() instanceof Term.Lambda lambda) {
      Code[] definitions = compile(where.operands(), lambda.sort().domain());
      int first = bindAll(lambda.parameters);
      return new LogicCode.Where(first, definitions, compile(lambda.body, wanted));
    }
    if (term instanceof Term.Lambda lambda
        && lambda.body instanceof Term.Application call
        && onlyPassesOn(lambda, call)) {
      return compile(call.function(), wanted);
    }
    Code code = term instanceof Term.Lambda lambda ? closure(lambda, wanted) : call(term);
    if (term.sort().arity() == 0) {
      return code;
    }
    if (term instanceof Term.Named named) {
      program.noteAsValue(named.mapping());
    }
    return program.keepsForms(term.sort()) ? code : new CallCode.Normalise(code, term.sort());
  }

  private static boolean isSimple(Sort sort) {
    List<Mapping> constructors = sort.constructors();
    // The two ends are enough of a sample: a wrong guess costs only time.
    return sort.isNumeric()
        || sort.equals(Sort.BOOL)
        || (!constructors.isEmpty()
            && constructors.get(0).arity + constructors.get(constructors.size() - 1).arity == 0);
  }

  /**
   * In {@code forall n: Nat. (n < 3 => p(n)) && q} the bound shows only without {@code q}. So what
   * needs no variable is taken out, where all values would otherwise be searched by cases.
   */
  private Code quantifier(Term.Quantified all) {
    boolean isUniversal = all.isUniversal();
    List<Variable> used = new ArrayList<>(all.variables());
    used.retainAll(all.body().free());
    Term body = all.body();
    List<Term> outside = new ArrayList<>();
    if (body.is(isUniversal ? Operator.AND : Operator.OR) && hasNumber(used)) {
      List<Term> inside = new ArrayList<>();
      for (Term operand : body.operands()) {
        (Collections.disjoint(operand.free(), used) ? outside : inside).add(operand);
      }
      body = inside.size() == 1 ? inside.get(0) : body.withBelow(inside);
    }
    Code[] operands = new Code[outside.size() + 1];
    for (int index = 0; index < outside.size(); index++) {
      operands[index] = compile(outside.get(index), Sort.BOOL);
    }
    Solutions solutions = solutions(used, List.of(isUniversal ? not(body) : body));
    operands[outside.size()] = new LogicCode.Quantifier(isUniversal, solutions);
    return outside.isEmpty() ? operands[0] : new LogicCode.Junction(isUniversal, operands);
  }

  private static boolean hasNumber(List<Variable> variables) {
    for (Variable variable : variables) {
      if (variable.sort.isNumeric()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a lambda is {@code lambda x: S. f(x)} for a variable f, and so is just f. */
  private static boolean onlyPassesOn(Term.Lambda lambda, Term.Application call) {
    return call.function() instanceof Term.Use function
        && !lambda.parameters.contains(function.variable())
        && function.sort().domain().equals(lambda.sort().domain())
        && call.operands().equals(lambda.parameters.stream().map(Term.Use::new).toList());
  }

  /** Returns whether a term is a set of one element, which can be compiled by itself. */
  boolean isSingleton(Term term) {
    return term.is(Operator.SET) && term.operands().size() == 1 && !holes.containsKey(term);
  }

  static Term not(Term term) {
    return new Term.Standard(Operator.NOT, List.of(term), Sort.BOOL, Sort.BOOL);
  }

  /** Compiles a lambda to the code that captures its holes. */
  Code closure(Term.Lambda written, Sort wanted) {
    Term.Lambda lambda = Inlining.of(written, program, holes::containsKey);
    Sort result = wanted.arity() > 0 ? wanted.result() : lambda.body.sort();
    Lambda.Outline outline = new Lambda.Outline(lambda, result);
    List<Sort> sorts = new ArrayList<>();
    for (Term hole : outline.holes) {
      sorts.add(hole.sort());
    }
    cost += COSTLY;
    return new CallCode.Construct(
        program.lambda(outline, lambda, result), compile(outline.holes, sorts));
  }

  /** Compiles {@code f(a)(b)} to a call with as few arguments as the equations of f take. */
  private Code call(Term term) {
    List<Term.Application> groups = new ArrayList<>();
    Term head = term;
    for (; head instanceof Term.Application inner && !holes.containsKey(head); ) {
      groups.add(0, inner);
      head = inner.function();
    }
    int taken = 0;
    Code code;
    if (head instanceof Term.Named named && !holes.containsKey(head)) {
      List<Term> arguments = new ArrayList<>();
      List<Sort> sorts = new ArrayList<>();
      while (taken < groups.size() && !program.takes(named.mapping(), arguments.size())) {
        arguments.addAll(groups.get(taken).operands());
        sorts.addAll(groups.get(taken++).function().sort().domain());
      }
      Code[] codes = compile(arguments, sorts);
      BitSet lazy =
          defined == null || !program.hasEquations(named.mapping())
              ? new BitSet()
              : Laziness.ofArguments(arguments, defined, named.mapping(), program);
      code =
          lazy.isEmpty()
              ? call(named.mapping(), codes)
              : new CallCode.LazyCall(
                  program.routine(named.mapping(), codes.length), codes, lazy, depth + 2);
      cost += lazy.isEmpty() ? 0 : COSTLY;
      code = arguments.isEmpty() && !groups.isEmpty() ? new Code.Once(code) : code;
    } else {
      code = compile(head, head.sort());
    }
    for (Term.Application group : groups.subList(taken, groups.size())) {
      Sort sort = group.function().sort();
      cost += APPLICATION;
      code = new CallCode.Apply(code, compile(group.operands(), sort.domain()), sort);
    }
    return code;
  }

  private Code call(Mapping function, Code[] arguments) {
    Value fixed = program.fixed(function);
    if (fixed != null) {
      return arguments.length == 0
          ? Code.constant(fixed)
          : new CallCode.Apply(Code.constant(fixed), arguments, function.sort);
    }
    if (!program.hasEquations(function)) {
      if (function.isSelector() && arguments.length == 1) {
        return new CallCode.Select(new Selector(function), arguments[0]);
      }
      if (function.isConstructor) {
        return arguments.length == 0
            ? Code.constant(program.values().make(function))
            : new CallCode.Construct(function, arguments);
      }
    }
    Routine routine = program.routine(function, arguments.length);
    callees.add(routine);
    return new CallCode.Call(routine, arguments, depth + 2);
  }
}
