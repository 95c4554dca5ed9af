package org.paritykit.mucalc.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.typing.Constants;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsFormat;
import org.paritykit.mucalc.parse.Parser;
import org.paritykit.mucalc.sets.Census;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/** Specifications of mCRL2, which are described and converted as their state spaces. */
public final class SpecificationFiles implements FileHandler {
  private static final Set<String> SECTIONS =
      Set.of("sort", "cons", "map", "var", "eqn", "glob", "act", "proc", "init");

  private final ModelOptions options;

  public SpecificationFiles(ModelOptions options) {
    this.options = options;
  }

  /** Tells whether an input that stands for a model is a specification, however it is named. */
  public static boolean holdsOne(Input input) {
    Head head = Head.of(input.source());
    boolean startsLikeOne = SECTIONS.contains(head.peek());
    Format format = head.formatOrExtension(List.of());
    return format == Format.SPECIFICATION || (format == Format.UNKNOWN && startsLikeOne);
  }

  /** Returns the names of the data that a model declares; a state space has none. */
  public static Set<String> dataNames(Input model, Settings settings) {
    return holdsOne(model)
        ? Specification.read(model, settings).declarations().dataNames()
        : Set.of();
  }

  @Override
  public String kind() {
    return "specification";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.SPECIFICATION);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    if (options.init() == null && hasDeclarationsAlone(input, options.constants(), settings)) {
      return Map.of();
    }
    StateGraph graph = options.specification(input, settings);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("components", graph.state(0).components().size());
    Census census = Census.of(graph, settings);
    facts.putAll(
        ModelFiles.facts(
            census.states(),
            census.transitions(),
            0,
            census.states(),
            census.deadlocks(),
            census.labelCounts()));
    return facts;
  }

  /** Checks the syntax and the sorts of a whole specification. */
  static void check(Input input, Settings settings) {
    if (!hasDeclarationsAlone(input, Map.of(), settings)) {
      ProcessSpecification.read(input, settings);
    }
  }

  /** Such a file serves formulas and has no states. Its declarations are checked here. */
  public static boolean hasDeclarationsAlone(
      Input input, Map<String, String> constants, Settings settings) {
    WholeText text = WholeText.read(input, settings, Format.SPECIFICATION);
    if (Parser.hasProcesses(text, settings)) {
      return false;
    }
    Errors errors = new Errors();
    Declarations written = Parser.specification(text, settings, errors);
    Span start = new Span(text, 0, 0);
    Fuel fuel = new Fuel(start, settings);
    fuel.runDeep(
        start,
        () -> {
          Declarations declarations = Constants.set(written, constants, settings, errors);
          new Program(declarations, true, fuel, errors).checkAllEquations(errors);
          return declarations;
        });
    errors.throwIfAny();
    return true;
  }

  @Override
  public List<Format> writes() {
    return LtsFormat.formats();
  }

  @Override
  public void convert(
      Input input, Output output, Format format, Set<Flag> flags, Settings settings) {
    StateGraph graph = options.specification(input, settings);
    Lts.explore(graph).write(output, LtsFormat.of(format), settings);
  }
}
