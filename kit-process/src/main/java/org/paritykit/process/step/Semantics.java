package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Globals;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.typing.Constants;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueText;
import org.paritykit.data.value.Values;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.AllowSet;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.syntax.ParsedSpecification;
import org.paritykit.process.syntax.SpecificationParser;
import org.paritykit.process.typing.Behaviour;
import org.paritykit.process.typing.CallGraph;
import org.paritykit.process.typing.Definition;
import org.paritykit.process.typing.Liveness;
import org.paritykit.process.typing.PossibleActions;
import org.paritykit.process.typing.PossibleNames;
import org.paritykit.process.typing.ProcessTyper;

/** A specification that is checked and compiled. Any number of threads may take steps in it. */
public final class Semantics {
  public final WholeText text;

  /** The changes with which the text was read. */
  public final @Nullable WholeText otherInit;

  public final Map<String, String> constants;

  /** Where the {@code init} is written. */
  public final Span span;

  /** Its data and actions, with the action {@code Terminate}. */
  public final Declarations declarations;

  public final Terms terms;

  /** The first state: a network, whose parts keep their positions in all states. */
  public final Value initial;

  public final Context outermost;
  public final List<Diagnostic> warnings = new ArrayList<>();
  public final Alphabet alphabet;
  public final Program program;
  public final PossibleActions possibleActions;
  private final ProcessCompiler compiler;
  private final boolean hidesTerminate;
  private boolean hasSummands;
  private final Map<String, Value> namedFunctions;
  private final Map<Value, Integer> groupKinds = new ConcurrentHashMap<>();
  private final AtomicInteger groupKindCount = new AtomicInteger();

  /** Reads a specification, and refuses one that is malformed. */
  public static Semantics of(WholeText text, Settings settings) {
    return of(text, null, Map.of(), null, settings);
  }

  /**
   * Reads a specification with changes.
   *
   * @param init a process in place of its {@code init}
   * @param constants values in place of the equations of these constants
   * @param isHidden tells which names of actions are hidden around that
   */
  public static Semantics of(
      WholeText text,
      @Nullable WholeText init,
      Map<String, String> constants,
      @Nullable Predicate<String> isHidden,
      Settings settings) {
    Span start = new Span(text, 0, 0);
    Fuel fuel = new Fuel(start, settings);
    return fuel.runDeep(start, () -> new Semantics(text, init, constants, isHidden, fuel));
  }

  private Semantics(
      WholeText text,
      @Nullable WholeText otherInit,
      Map<String, String> constants,
      @Nullable Predicate<String> isHidden,
      Fuel fuel) {
    this.text = text;
    this.otherInit = otherInit;
    this.constants = constants;
    Errors errors = new Errors();
    ParsedSpecification written =
        SpecificationParser.parse(text, otherInit, fuel.settings(), errors);
    written =
        written.with(Constants.set(written.declarations(), constants, fuel.settings(), errors));
    ParsedSpecification parsed = isHidden == null ? written : written.hiding(isHidden);
    span = parsed.initial().span();
    program = new Program(parsed.declarations(), true, fuel, errors);
    program.checkAllEquations(errors);
    String terminate = nameOfTerminate(parsed, program.signature());
    hidesTerminate = isHidden != null && isHidden.test(terminate);
    declarations = parsed.declarations().and(new Declarations());
    declarations.actions().add(new Declarations.ActionDeclaration(span, terminate, List.of()));
    alphabet = new Alphabet(program.signature(), terminate);
    Definition init =
        ProcessTyper.type(parsed, program.signature(), alphabet, fuel.settings(), errors);
    errors.throwIfAny();
    CallGraph graph = new CallGraph(init);
    PossibleNames possible = new PossibleNames(graph, alphabet);
    warnings.addAll(possible.warnings());
    possibleActions = new PossibleActions(graph, alphabet, possible);
    Globals globals = new Globals(program);
    List<Mapping> used =
        globals.isEmpty() ? List.of() : globals.usedIn(new Liveness(graph).neededTerms());
    if (!used.isEmpty()) {
      warnings.add(globals.warning(used.get(0), "a step", "a sum"));
    }
    terms = new Terms(program.evaluator().values);
    outermost = new Context(AllowSet.everything(alphabet), true, possible);
    compiler = new ProcessCompiler(program, alphabet, graph, possible, terms.plain);
    TermCode first = compiler.compile(init);
    namedFunctions = program.namedFunctions();
    warnings.addAll(program.warnings());
    fuel.moveTo(span);
    Value term = first.term(Value.NO_PARTS, new Stepper(this, program.evaluator()));
    if (!term.isGround) {
      throw Faults.of(span, program.evaluator().why(term));
    }
    Values values = program.evaluator().values;
    initial =
        term.head instanceof Network
            ? new Distribution(terms, values).of(term, outermost)
            : values.make(terms.plain, term);
  }

  private static String nameOfTerminate(ParsedSpecification parsed, Signature signature) {
    Set<String> taken = new HashSet<>(signature.actionNames());
    for (ParsedSpecification.ProcessEquation process : parsed.processes()) {
      taken.add(process.name().text());
    }
    String name = "Terminate";
    for (int number = 1; taken.contains(name) || !signature.mappings(name).isEmpty(); number++) {
      name = "Terminate" + number;
    }
    return name;
  }

  /** Returns a stepper for one more thread. */
  public Stepper newStepper(Settings settings) {
    return new Stepper(this, new Evaluator(program, new Fuel(span, settings)));
  }

  /** Returns the control location at the start of a behaviour, or null if none is ever there. */
  public synchronized @Nullable ControlLocation locationAt(Behaviour behaviour) {
    return compiler.locationAt(behaviour);
  }

  /** Compiles what {@link #summands} returns. No other thread may take steps the first time. */
  public synchronized void compileSummands() {
    if (!hasSummands) {
      hasSummands = program.evaluator().fuel.runDeep(span, compiler::compileSummands);
    }
  }

  /** Returns all ways from a control location to a first step. */
  public List<Summand> summands(ControlLocation location) {
    compileSummands();
    return requireNonNull(location.summands);
  }

  /** Returns the step that a process takes once all of it has ended. */
  public Value terminate(Values values) {
    return hidesTerminate ? Alphabet.join(List.of(), values) : values.make(alphabet.terminate);
  }

  /** Returns a value's text, cut off at a length. It needs stack for half as many levels. */
  public String text(Value value, int most) {
    return ValueText.of(value, most, namedFunctions);
  }

  /** Returns a multi-action's text, likewise. */
  public String label(Value action, int most) {
    return Alphabet.text(action, most, namedFunctions);
  }

  /** Returns the kind of the groups with some actions; without actions, a kind of its own. */
  int kindOfGroup(@Nullable Value actions) {
    Integer known = actions == null ? null : groupKinds.get(actions);
    if (known != null) {
      return known;
    }
    int fresh = groupKindCount.getAndIncrement();
    return actions == null
        ? fresh
        : requireNonNullElse(groupKinds.putIfAbsent(actions, fresh), fresh);
  }
}
