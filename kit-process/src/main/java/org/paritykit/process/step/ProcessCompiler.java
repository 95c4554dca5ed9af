package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.Compiler;
import org.paritykit.data.compile.Program;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.typing.Behaviour;
import org.paritykit.process.typing.CallGraph;
import org.paritykit.process.typing.Definition;
import org.paritykit.process.typing.Endings;
import org.paritykit.process.typing.Liveness;
import org.paritykit.process.typing.PossibleNames;
import org.paritykit.process.typing.VariableSet;

/** Compiles each control location that the {@code init} can reach. It needs a deep stack. */
final class ProcessCompiler {
  private final Program program;
  private final Alphabet alphabet;
  private final CallGraph graph;
  private final Liveness liveness;
  private final Endings endings;
  private final PossibleNames possible;
  private final Network plain;
  private final Map<Behaviour, ControlLocation> locations = new HashMap<>();
  private final List<ControlLocation> inOrder = new ArrayList<>();
  private final Map<Definition, TermCode.Body> bodies = new HashMap<>();
  private final Map<Definition, Boolean> unfolds = new HashMap<>();
  private final Deque<ControlLocation> uncompiled = new ArrayDeque<>();
  private final Set<ControlLocation> flattened = new HashSet<>();
  private final Deque<ControlLocation> unflattened = new ArrayDeque<>();

  ProcessCompiler(
      Program program, Alphabet alphabet, CallGraph graph, PossibleNames possible, Network plain) {
    this.program = program;
    this.alphabet = alphabet;
    this.graph = graph;
    this.liveness = new Liveness(graph);
    this.endings = new Endings(graph);
    this.possible = possible;
    this.plain = plain;
  }

  /** Compiles everything, and returns the code of the first term. */
  TermCode compile(Definition initial) {
    TermCode first =
        new TermCode.Unfolding(new TermCode.At(start(initial), null, new Code[0]), body(initial));
    compilePending();
    return first;
  }

  /** Compiles the summands of all locations, and returns true. */
  boolean compileSummands() {
    for (ControlLocation other : inOrder) {
      if (flattened.add(other)) {
        unflattened.add(other);
      }
    }
    compilePending();
    return true;
  }

  @Nullable ControlLocation locationAt(Behaviour behaviour) {
    return locations.get(behaviour);
  }

  private void compilePending() {
    while (!uncompiled.isEmpty() || !unflattened.isEmpty()) {
      program.evaluator().fuel.tick();
      boolean isNew = !uncompiled.isEmpty();
      ControlLocation location = isNew ? uncompiled.remove() : unflattened.remove();
      Frame frame = new Frame(location, isNew);
      if (isNew) {
        location.branch = frame.branch(location.behaviour, List.of());
      } else {
        location.summands = frame.summands(location.behaviour, List.of());
      }
      location.frameSize = Math.max(location.frameSize, frame.compiler.frameSize());
      location.height = Math.max(location.height, frame.height());
    }
    program.link();
  }

  private ControlLocation start(Definition process) {
    return location(process, process.body());
  }

  private ControlLocation location(Definition process, Behaviour behaviour) {
    ControlLocation location = locations.get(behaviour);
    if (location == null) {
      // The parameters come first and in their order, as a call gives them.
      List<Variable> variables = List.copyOf(liveness.in(behaviour));
      location = new ControlLocation(process, behaviour, variables, locations.size());
      location.mayLoop = location.isStart() && graph.mayLoop(process);
      location.mayEnd = endings.mayEnd(behaviour);
      locations.put(behaviour, location);
      inOrder.add(location);
      uncompiled.add(location);
    }
    return location;
  }

  private TermCode.Body body(Definition process) {
    TermCode.Body body = bodies.get(process);
    if (body == null) {
      body = new TermCode.Body();
      bodies.put(process, body);
      Frame frame = new Frame(start(process), false);
      body.target = frame.target(process.body());
      body.frameSize = frame.compiler.frameSize();
      body.height = frame.height();
    }
    return body;
  }

  /** Returns whether a process only stands for others, so that calls go straight on to those. */
  private boolean unfolds(Definition process) {
    Boolean known = unfolds.putIfAbsent(process, false);
    if (known == null) {
      known = process.body() instanceof Behaviour.Invocation || leadsToParts(process.body());
      unfolds.put(process, known);
    }
    return known;
  }

  private boolean leadsToParts(Behaviour behaviour) {
    if (behaviour instanceof Behaviour.Conditional conditional) {
      return leadsToParts(conditional.then) || leadsToParts(conditional.otherwise);
    }
    return behaviour instanceof Behaviour.Composite;
  }

  /** Compiles the code that shares one frame. */
  private final class Frame {
    final Compiler compiler = program.compiler();
    private final Definition process;
    private final @Nullable ControlLocation own;
    private int depth;
    private int deepest;

    /** If the frame is made from a term, the slot after the variables holds that term. */
    Frame(ControlLocation location, boolean isOfTerm) {
      this.process = location.process;
      this.own = isOfTerm ? location : null;
      compiler.bindAll(location.variables);
      compiler.bind(new Variable("", Sort.TERM, null));
    }

    int height() {
      return deepest + compiler.height();
    }

    TermCode target(Behaviour behaviour) {
      return target(behaviour, null);
    }

    /** All conditions of a chain fall back on its start, or each would compile the rest again. */
    private TermCode target(Behaviour behaviour, @Nullable TermCode startOfChain) {
      deepest = Math.max(deepest, ++depth);
      TermCode target;
      if (behaviour instanceof Behaviour.Invocation call) {
        TermCode.At at = call(call);
        target = unfolds(call.process) ? new TermCode.Unfolding(at, body(call.process)) : at;
      } else if (behaviour instanceof Behaviour.Composite composite) {
        Network network = composite.operator == null ? plain : plain.beneath(composite.operator);
        target = new TermCode.Parallel(network, targets(composite.operands()));
      } else if (behaviour instanceof Behaviour.Conditional conditional) {
        // A process that is stuck behind its condition is shown there, with its values.
        boolean mayStick = conditional.otherwise.isDelta();
        TermCode here = mayStick || startOfChain == null ? at(behaviour) : startOfChain;
        target =
            new TermCode.Either(
                conditional.condition,
                compiler.compile(conditional.condition, Sort.BOOL),
                target(conditional.then),
                mayStick ? here : target(conditional.otherwise, here),
                here);
      } else {
        target = at(behaviour);
      }
      depth--;
      return target;
    }

    private TermCode.At call(Behaviour.Invocation call) {
      ControlLocation location = start(call.process);
      if (location == own) {
        return again(call, location);
      }
      Code[] values = new Code[location.variables.size()];
      for (int index = 0; index < values.length; index++) {
        Variable parameter = location.variables.get(index);
        values[index] = compiler.compile(call.argument(parameter), parameter.sort);
      }
      return new TermCode.At(location, call, values);
    }

    private TermCode.At again(Behaviour.Invocation call, ControlLocation location) {
      IntList changing = new IntArrayList();
      List<Code> values = new ArrayList<>();
      for (Map.Entry<Variable, Term> given : call.given.entrySet()) {
        Variable parameter = given.getKey();
        boolean keeps = given.getValue() instanceof Term.Use use && use.variable() == parameter;
        if (!keeps && liveness.in(location.behaviour).contains(parameter)) {
          changing.add(compiler.slotOf(parameter));
          values.add(compiler.compile(given.getValue(), parameter.sort));
        }
      }
      return new TermCode.Again(location, call, values.toArray(new Code[0]), changing.toIntArray());
    }

    private TermCode at(Behaviour behaviour) {
      ControlLocation location = location(process, behaviour);
      Code[] values = new Code[location.variables.size()];
      for (int index = 0; index < values.length; index++) {
        Variable variable = location.variables.get(index);
        values[index] = compiler.compile(new Term.Use(variable), variable.sort);
      }
      return new TermCode.At(location, null, values);
    }

    private TermCode[] targets(List<Behaviour> behaviours) {
      TermCode[] targets = new TermCode[behaviours.size()];
      for (int index = 0; index < targets.length; index++) {
        targets[index] = target(behaviours.get(index));
      }
      return targets;
    }

    /** Compiles the first steps of a behaviour, which some others follow. */
    Branch branch(Behaviour behaviour, List<Behaviour> continuation) {
      deepest = Math.max(deepest, ++depth);
      Branch branch;
      if (behaviour instanceof Behaviour.Sequence sequence) {
        branch = branch(sequence.first, before(sequence.rest, continuation));
      } else if (behaviour instanceof Behaviour.Conditional conditional) {
        branch =
            new Branch.Guarded(
                behaviour.span,
                compiler.compile(conditional.condition, Sort.BOOL),
                branch(conditional.then, continuation),
                branch(conditional.otherwise, continuation));
      } else if (behaviour instanceof Behaviour.Sum) {
        branch = options(summands(behaviour, continuation));
      } else if (behaviour instanceof Behaviour.Choice) {
        List<Branch> options = new ArrayList<>();
        for (Behaviour option : behaviour.operands()) {
          options.add(branch(option, continuation));
        }
        branch = options(options);
      } else {
        branch = head(behaviour, continuation, false);
      }
      depth--;
      return branch;
    }

    private Branch options(List<? extends Branch> options) {
      if (options.size() <= 1) {
        return options.isEmpty() ? Branch.Choice.NONE : options.get(0);
      }
      return new Branch.Choice(options.toArray(new Branch[0]));
    }

    private Branch.Head head(Behaviour behaviour, List<Behaviour> continuation, boolean isInSum) {
      if (behaviour instanceof Behaviour.Act act) {
        Code[][] arguments = new Code[act.symbols.size()][];
        for (int index = 0; index < arguments.length; index++) {
          arguments[index] =
              compiler.compile(act.arguments.get(index), act.symbols.get(index).sorts);
        }
        boolean isConstant = liveness.in(act).isEmpty();
        return new Branch.Action(
            act, arguments, isConstant, alphabet.namesOf(act.symbols), targets(continuation));
      }
      if (!(behaviour instanceof Behaviour.Invocation call)) {
        return new Branch.Nested(behaviour.span, target(behaviour), targets(continuation));
      }
      if (isInSum && flattened.add(start(call.process))) {
        unflattened.add(start(call.process));
      }
      return new Branch.Nested(behaviour.span, call(call), targets(continuation));
    }

    /** Takes a behaviour apart down to its heads, each with all sums and conditions before it. */
    List<Summand> summands(Behaviour behaviour, List<Behaviour> continuation) {
      List<Summand> summands = new ArrayList<>();
      flatten(behaviour, List.of(), List.of(), continuation, summands);
      return summands;
    }

    private void flatten(
        Behaviour behaviour,
        List<Variable> variables,
        List<Term> conditions,
        List<Behaviour> continuation,
        List<Summand> summands) {
      if (behaviour instanceof Behaviour.Sequence sequence) {
        flatten(
            sequence.first, variables, conditions, before(sequence.rest, continuation), summands);
      } else if (behaviour instanceof Behaviour.Sum sum) {
        flatten(sum.body, joined(variables, sum.variables), conditions, continuation, summands);
      } else if (behaviour instanceof Behaviour.Conditional conditional) {
        Term holds = conditional.condition;
        Term fails = new Term.Standard(Operator.NOT, List.of(holds), Sort.BOOL, Sort.BOOL);
        flatten(
            conditional.then,
            variables,
            joined(conditions, List.of(holds)),
            continuation,
            summands);
        flatten(
            conditional.otherwise,
            variables,
            joined(conditions, List.of(fails)),
            continuation,
            summands);
      } else if (behaviour instanceof Behaviour.Choice) {
        for (Behaviour option : behaviour.operands()) {
          flatten(option, variables, conditions, continuation, summands);
        }
      } else {
        summands.add(summand(behaviour, variables, conditions, continuation));
      }
    }

    private Summand summand(
        Behaviour head,
        List<Variable> declared,
        List<Term> conditions,
        List<Behaviour> continuation) {
      VariableSet used = new VariableSet(process);
      used.include(liveness.in(head));
      for (Term condition : conditions) {
        condition.addFree(used);
      }
      for (Behaviour next : continuation) {
        used.include(liveness.in(next));
      }
      List<Variable> variables = new ArrayList<>(declared);
      variables.retainAll(used);
      Solutions solutions = compiler.solutions(variables, conditions);
      int[] slots = new int[variables.size()];
      for (int index = 0; index < slots.length; index++) {
        slots[index] = compiler.slotOf(variables.get(index));
      }
      for (Variable variable : variables) {
        used.remove(variable);
      }
      Summand.Text text = new Summand.Text(variables, conditions, head, continuation, used);
      return new Summand(
          text, slots, solutions, head(head, continuation, true), mayCommunicate(head, variables));
    }

    /** Returns whether a partner may give a value to one of some variables. */
    private boolean mayCommunicate(Behaviour head, List<Variable> variables) {
      Set<Variable> given = new HashSet<>();
      for (int index = 0;
          head instanceof Behaviour.Act act && index < act.symbols.size();
          index++) {
        for (Term argument : act.arguments.get(index)) {
          if (possible.mayCommunicate(act.symbols.get(index))) {
            argument.addFree(given);
          }
        }
      }
      return !Collections.disjoint(given, variables);
    }
  }

  private static List<Behaviour> before(Behaviour first, List<Behaviour> rest) {
    return joined(List.of(first), rest);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
