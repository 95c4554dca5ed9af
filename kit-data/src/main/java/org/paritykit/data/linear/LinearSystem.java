package org.paritykit.data.linear;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Program;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;

/** Locations with parameters, and the commands between them, compiled. Threads may share it. */
public final class LinearSystem {
  final Program program;
  final Span span;
  final List<Location> locations;
  final Parameters parameters;

  /** Factors that say the same share their code, also between locations. */
  final List<CommandCode> codes = new ArrayList<>();

  final List<Edge> edges = new ArrayList<>();

  private final Map<Variable, Value> constants;
  private final Numbering<List<Object>> outlines = new Numbering<>();

  /**
   * A place between commands.
   *
   * @param parameters null for one that no command leaves, where any values stay as they were
   */
  public record Location(String name, @Nullable List<Variable> parameters) {}

  /** A command, as its {@link Factors}. */
  record Edge(int source, int target, List<CommandCode> factors) {}

  /**
   * Needs a deep stack, and the thread that compiles.
   *
   * @param constants the values of the variables that are neither parameters nor bound
   */
  public LinearSystem(
      Program program,
      Span span,
      List<Location> locations,
      List<Command> commands,
      Map<Variable, Value> constants) {
    this.program = program;
    this.span = span;
    this.locations = locations;
    this.constants = constants;
    List<Command> cases = Declustering.of(commands, program);
    this.parameters = new Parameters(locations, cases);
    for (Command command : cases) {
      program.evaluator().fuel.tick();
      List<CommandCode> factors = new ArrayList<>();
      for (CommandText text : Factors.of(command, parametersOf(command.target()), parameters)) {
        CommandCode code = codeOf(text);
        if (!factors.contains(code)) {
          factors.add(code);
        }
      }
      edges.add(new Edge(command.source(), command.target(), factors));
    }
    program.link();
    for (CommandCode code : codes) {
      code.findRequired(program.evaluator());
    }
  }

  List<Variable> parametersOf(int location) {
    return requireNonNullElse(locations.get(location).parameters, List.of());
  }

  private CommandCode codeOf(CommandText text) {
    int number = outlines.add(text.outline(parameters, constants));
    if (number == codes.size()) {
      codes.add(new CommandCode(number, text, parameters, constants, program));
    }
    return codes.get(number);
  }
}
