package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.ResolvedCall;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.typing.Typer;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.syntax.ParsedSpecification;
import org.paritykit.process.syntax.ProcessExpr;

/** Resolves the names in the processes of a specification, and checks their sorts. */
public final class ProcessTyper {
  private static final String BRACKETS =
      "If it is part of a condition, put that in brackets: (n < 2) -> a.";

  private final Signature signature;
  private final Alphabet alphabet;
  private final OperatorTyper operators;
  private final Settings settings;
  private final Errors errors;
  private final Map<String, List<Definition>> byName = new HashMap<>();
  private Definition current;

  /** The variables of the sums around what is being typed. */
  private final List<Variable> summed = new ArrayList<>();

  private ProcessTyper(
      Signature signature, Alphabet alphabet, Definition first, Settings settings, Errors errors) {
    this.errors = errors;
    this.signature = signature;
    this.alphabet = alphabet;
    this.operators = new OperatorTyper(signature, alphabet, settings, errors);
    this.current = first;
    this.settings = settings;
  }

  /**
   * Returns the {@code init}, from which all else that matters is reached. Needs a deep stack.
   *
   * @param errors takes the errors; a part that has one is read as {@code delta}
   */
  public static Definition type(
      ParsedSpecification parsed,
      Signature signature,
      Alphabet alphabet,
      Settings settings,
      Errors errors) {
    Definition initial = new Definition("init", parsed.initial().span(), List.of());
    ProcessTyper typer = new ProcessTyper(signature, alphabet, initial, settings, errors);
    Typer global = new Typer(signature, null);
    List<Definition> definitions = new ArrayList<>();
    for (ParsedSpecification.ProcessEquation equation : parsed.processes()) {
      definitions.add(typer.declare(equation, global));
    }
    for (int index = 0; index < definitions.size(); index++) {
      settings.checkpoint("compiling", index, definitions.size());
      typer.current = definitions.get(index);
      ProcessExpr body = parsed.processes().get(index).body();
      typer.current.define(typer.type(body, global.with(typer.current.parameters)));
    }
    typer.current = initial;
    initial.define(typer.type(parsed.initial(), global));
    return initial;
  }

  private Definition declare(ParsedSpecification.ProcessEquation equation, Typer global) {
    Span span = equation.name();
    Definition process =
        new Definition(span.text(), span, variables(equation.parameters(), global));
    byName.putIfAbsent(process.name, new ArrayList<>());
    List<Definition> overloads = requireNonNull(byName.get(process.name));
    for (Definition earlier : overloads) {
      if (earlier.sorts().equals(process.sorts())) {
        long line = earlier.span.location().line();
        errors.add(
            span.error(
                "the process " + span.quoted() + " is defined on line " + line + " too",
                "Join the two with '+', or rename one."));
        return process;
      }
    }
    if (signature.action(process.name).contains(process.sorts())) {
      errors.add(span.error(span.quoted() + " is both a process and an action", "Rename one."));
      signature.noteFault(process.name, errors.first());
    }
    signature.noteFaults(process.name, process.sorts());
    overloads.add(process);
    return process;
  }

  private List<Variable> variables(List<Declared> declared, Typer typer) {
    Set<String> names = new HashSet<>();
    for (Declared variable : declared) {
      if (!names.add(variable.name())) {
        Span span = variable.span();
        errors.add(span.error(span.quoted() + " is declared twice", "Rename one."));
      }
    }
    return typer.declare(declared, errors);
  }

  private Behaviour type(ProcessExpr process, Typer typer) {
    Span span = process.span();
    try {
      if (process instanceof ProcessExpr.Use use) {
        return use(use, typer);
      }
      if (process instanceof ProcessExpr.Assignment assignment) {
        return assignment(assignment, typer);
      }
    } catch (InputException e) {
      errors.add(e);
      return new Behaviour.Choice(span, List.of());
    }
    if (process instanceof ProcessExpr.Chain chain) {
      return chain(chain, typer);
    }
    if (process instanceof ProcessExpr.Sum sum) {
      List<Variable> variables = variables(sum.variables(), typer);
      summed.addAll(variables);
      Behaviour body = type(sum.body(), typer.with(variables));
      summed.subList(summed.size() - variables.size(), summed.size()).clear();
      return new Behaviour.Sum(span, variables, body);
    }
    if (process instanceof ProcessExpr.Condition condition) {
      ProcessExpr otherwise = condition.otherwise();
      return new Behaviour.Conditional(
          span,
          condition(condition.condition(), typer),
          type(condition.then(), typer),
          otherwise == null ? new Behaviour.Choice(span, List.of()) : type(otherwise, typer));
    }
    if (process instanceof ProcessExpr.Operation operation) {
      return new Behaviour.Composite(
          span,
          operators.type(operation),
          operation.entries(),
          List.of(type(operation.body(), typer)));
    }
    return process instanceof ProcessExpr.Tau
        ? new Behaviour.Act(span, List.of(), List.of())
        : new Behaviour.Choice(span, List.of());
  }

  private Term condition(Expr condition, Typer typer) {
    try {
      return typer.check(condition, Sort.BOOL);
    } catch (InputException e) {
      // In (a . P) (n < 2) -> b, the first bracket is read as a function and all its names as data.
      if (condition instanceof Expr.Application call
          && call.function() instanceof Expr.Operation
          && e.diagnostics().size() > 1) {
        errors.add(
            call.span()
                .error(
                    "these two brackets are read as one condition",
                    "Is a '+' missing between them?"));
      } else {
        errors.add(e);
      }
      return new Term.Standard(Operator.FALSE, List.of(), Sort.BOOL, Sort.BOOL);
    }
  }

  private Behaviour chain(ProcessExpr.Chain chain, Typer typer) {
    List<Behaviour> operands = new ArrayList<>();
    for (ProcessExpr operand : chain.operands()) {
      operands.add(type(operand, typer));
    }
    return switch (chain.symbol()) {
      case "+" -> new Behaviour.Choice(chain.span(), operands);
      case "||" -> new Behaviour.Composite(chain.span(), null, List.of(), operands);
      case "|" -> together(chain.span(), operands);
      default -> sequence(chain.span(), operands);
    };
  }

  private static Behaviour sequence(Span whole, List<Behaviour> operands) {
    Behaviour rest = operands.get(operands.size() - 1);
    for (int index = operands.size() - 2; index >= 0; index--) {
      Behaviour first = operands.get(index);
      int start = index == 0 ? whole.start() : first.span.start();
      rest = new Behaviour.Sequence(new Span(whole.source(), start, whole.end()), first, rest);
    }
    return rest;
  }

  private Behaviour together(Span span, List<Behaviour> operands) {
    List<ActionSymbol> symbols = new ArrayList<>();
    List<List<Term>> arguments = new ArrayList<>();
    for (Behaviour operand : operands) {
      if (operand.isDelta()) {
        return operand;
      }
      if (!(operand instanceof Behaviour.Act act)) {
        errors.add(
            operand.span.error(
                "'|' joins actions, but this is a process",
                "Use '||' to run processes in parallel."));
        return new Behaviour.Choice(span, List.of());
      }
      symbols.addAll(act.symbols);
      arguments.addAll(act.arguments);
    }
    return new Behaviour.Act(span, symbols, arguments);
  }

  private Behaviour use(ProcessExpr.Use use, Typer typer) {
    requireSound(use.name(), use.arguments(), typer);
    List<List<Sort>> declarations = new ArrayList<>(signature.action(use.name()));
    int actionCount = declarations.size();
    List<Definition> processes = byName.getOrDefault(use.name(), List.of());
    for (Definition process : processes) {
      declarations.add(process.sorts());
    }
    if (declarations.isEmpty()) {
      throw typer.withErrorsIn(
          use.arguments(), unknown(use.span(), use.name(), "action or process", typer));
    }
    String what = (actionCount > 0 ? "the action '" : "the process '") + use.name() + "'";
    String advice =
        actionCount == 0 && use.arguments().isEmpty()
            ? "Write " + use.name() + "() to keep the values of its parameters."
            : "";
    ResolvedCall call =
        ResolvedCall.resolve(use.span(), what, use.arguments(), declarations, typer, advice);
    if (call.declaration() >= actionCount) {
      Definition process = processes.get(call.declaration() - actionCount);
      Map<Variable, Term> given = new LinkedHashMap<>();
      for (Term argument : call.arguments()) {
        given.put(process.parameters.get(given.size()), argument);
      }
      return new Behaviour.Invocation(use.span(), process, given);
    }
    ActionSymbol symbol = alphabet.symbol(alphabet.number(use.name()), call.sorts());
    return new Behaviour.Act(use.span(), List.of(symbol), List.of(call.arguments()));
  }

  private void requireSound(String name, List<Expr> arguments, Typer typer) {
    try {
      signature.requireSound(name);
    } catch (InputException e) {
      throw typer.withErrorsIn(arguments, e);
    }
  }

  private InputException unknown(Span call, String name, String what, Typer typer) {
    Span span = call.first(name.length());
    if (typer.knows(name)) {
      return span.error("'" + name + "' is data, where a process is expected", BRACKETS);
    }
    Set<String> known = new TreeSet<>(byName.keySet());
    known.addAll(signature.actionNames());
    return span.error(
        "unknown " + what + " '" + name + "'", Signature.didYouMean(known, name, settings));
  }

  private Behaviour assignment(ProcessExpr.Assignment call, Typer typer) {
    requireSound(call.name(), call.values(), typer);
    List<Definition> overloads = byName.getOrDefault(call.name(), List.of());
    if (overloads.isEmpty()) {
      InputException noProcess =
          signature.action(call.name()).isEmpty()
              ? unknown(call.span(), call.name(), "process", typer)
              : call.span()
                  .error(
                      "'" + call.name() + "' is an action",
                      "Give its arguments in order, or no brackets.");
      throw typer.withErrorsIn(call.values(), noProcess);
    }
    List<Behaviour.Invocation> fitting = new ArrayList<>();
    InputException fault = null;
    for (Definition process : overloads) {
      try {
        fitting.add(
            new Behaviour.Invocation(call.span(), process, arguments(call, process, typer)));
      } catch (InputException e) {
        fault = fault == null || process == current ? e : fault;
      }
    }
    if (fitting.size() > 1) {
      throw call.span()
          .error(
              "this call fits two processes named '" + call.name() + "'",
              "Give all arguments in order, or rename one.");
    }
    if (fitting.isEmpty()) {
      throw requireNonNull(fault);
    }
    return fitting.get(0);
  }

  /** A parameter that is left out takes the innermost variable of its name. */
  private Map<Variable, Term> arguments(
      ProcessExpr.Assignment call, Definition process, Typer typer) {
    // These count only if the call fits no other process of the name.
    Errors misfits = new Errors();
    boolean isMisnamed = false;
    Map<String, Integer> given = new LinkedHashMap<>();
    for (int index = 0; index < call.parameters().size(); index++) {
      Span name = call.parameters().get(index);
      if (given.putIfAbsent(name.text(), index) != null) {
        misfits.add(name.error(name.quoted() + " is given two values", "Leave one out."));
        isMisnamed = true;
      }
    }
    Map<Variable, Term> arguments = new LinkedHashMap<>();
    InputException missing = null;
    for (Variable parameter : process == current ? changed(given.keySet()) : process.parameters) {
      Integer index = given.remove(parameter.name);
      Variable kept = typer.variable(parameter.name);
      if (index != null) {
        try {
          arguments.put(parameter, typer.check(call.values().get(index), parameter.sort));
        } catch (InputException e) {
          misfits.add(e);
        }
      } else if (kept != null && kept.sort.fits(parameter.sort)) {
        arguments.put(parameter, new Term.Use(kept));
      } else if (missing == null && (kept == null || signature.isSound(kept))) {
        missing =
            call.span()
                .error(
                    "the parameter '" + parameter.name + "' gets no value here",
                    "No variable of its name and sort is in scope, so give it one: "
                        + parameter.name
                        + " = ...");
      }
    }
    for (int index : given.values()) {
      Span name = call.parameters().get(index);
      InputException unknown =
          name.error("'" + process.name + "' has no parameter " + name.quoted(), "");
      misfits.add(typer.withErrorsIn(List.of(call.values().get(index)), unknown));
      isMisnamed = true;
    }
    if (missing != null && !isMisnamed) {
      misfits.add(missing);
    }
    misfits.throwIfAny();
    return arguments;
  }

  /** Returns those parameters of the current process that are given, or that a sum hides. */
  private Collection<Variable> changed(Set<String> given) {
    List<String> names = new ArrayList<>(given);
    for (Variable variable : summed) {
      names.add(variable.name);
    }
    Map<Integer, Variable> changed = new TreeMap<>();
    for (String name : names) {
      int index = current.indexOf(name);
      if (index >= 0) {
        changed.put(index, current.parameters.get(index));
      }
    }
    return changed.values();
  }
}
