package org.paritykit.bench.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/**
 * Takes a workload from its {@code start} through {@code step} after {@code step}, each with a
 * random number. Every run has a new program, so it finds no value and no result of an earlier one.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup method first.
public class EvaluatorBenchmark {
  private static final int STEPS = 5_000;

  /** Lists, sets, structured sorts and arithmetic: two of each. */
  @Param({"queue", "board", "members", "locks", "nodes", "tree", "window", "clocks"})
  public String workload = "";

  private Evaluator evaluator;
  private Value start;
  private CompiledTerm step;
  private CompiledTerm digest;

  @Setup(Level.Invocation)
  public void compile() throws IOException {
    String text =
        Resources.toString(
            Resources.getResource(EvaluatorBenchmark.class, workload + ".mcrl2"), UTF_8);
    WholeText source = WholeText.of(workload, text);
    Declarations declarations = DeclarationParser.read(new Tokens(source, Settings.defaults()));
    Span place = new Span(source, 0, 0);
    Fuel fuel = new Fuel(place, Settings.defaults());
    fuel.trustThisThread();
    Program program = fuel.run(place, () -> new Program(declarations, true, fuel));
    evaluator = program.evaluator();
    Term first = new Term.Named(program.signature().mappings("start").get(0));
    start = program.evaluate(first, first.sort());
    step = call(program, "step");
    digest = call(program, "digest");
  }

  private static CompiledTerm call(Program program, String name) {
    Mapping function = program.signature().mappings(name).get(0);
    Sort result = function.sort.result();
    List<Term> arguments = new ArrayList<>();
    function
        .sort
        .domain()
        .forEach(sort -> arguments.add(new Term.Use(new Variable("", sort, null))));
    Term named = new Term.Named(function);
    return program.compile(new Term.Application(named, arguments, result), result);
  }

  /** Returns a number that depends on the last state, by which two evaluators can be compared. */
  @Benchmark
  public Value run() {
    SplittableRandom random = new SplittableRandom(1);
    Value state = start;
    for (int count = 0; count < STEPS; count++) {
      evaluator.fuel.refill();
      state = step.evaluate(evaluator, state, evaluator.values.number(random.nextInt(4_000)));
    }
    return digest.evaluate(evaluator, state);
  }
}
