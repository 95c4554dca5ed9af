package org.paritykit.bench.tools;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.paritykit.bench.report.Cells;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Trials;

/** The fastest routes through mCRL2's tools, from a specification to a verdict or a state space. */
public final class Mcrl2Routes {
  private static final List<String> TOOLS =
      List.of("mcrl22lps", "lps2lts", "lps2pbes", "lts2pbes", "pbespp", "pbessolve");

  public static final String ABSENT = "mCRL2 was left out, or its tools are not on the PATH.";

  static final String TWO_THREADS = "--threads=2";
  private static final List<String> EXPLORING = List.of("--cached", TWO_THREADS);

  /** For the first try of a route, before any has finished. */
  private static final double FIRST_PATIENCE = 10;

  private final Trials trials;
  private final Path scratch;
  private final Stages stages;
  private final Supplier<Double> compileSeconds;
  private final SymbolicRoutes.Search search;
  private final SymbolicRoutes symbolic;

  private Mcrl2Routes(
      Trials trials, Path scratch, boolean mayCompile, SymbolicRoutes.Search search) {
    this.trials = trials;
    this.scratch = scratch;
    this.stages = new Stages(trials, scratch);
    this.compileSeconds = Suppliers.memoize(() -> mayCompile ? timeCompiler() : POSITIVE_INFINITY);
    this.search = search;
    this.symbolic = new SymbolicRoutes(stages, compileSeconds, List.of(), search);
  }

  public static Optional<Mcrl2Routes> onPath(
      Trials trials, Path scratch, boolean mayCompile, SymbolicRoutes.Search search) {
    return Stream.concat(TOOLS.stream(), SymbolicRoutes.TOOLS.stream())
            .allMatch(tool -> Processes.onPath(tool).isPresent())
        ? Optional.of(new Mcrl2Routes(trials, scratch, mayCompile, search))
        : Optional.empty();
  }

  /** Returns the symbolic routes alone, with so many GiB for their decision diagrams. */
  public SymbolicRoutes symbolic(int gib) {
    return new SymbolicRoutes(stages, compileSeconds, List.of("--memory-limit=" + gib), search);
  }

  /** Says whether the compiling rewriter took part. */
  public String remark() {
    return Double.isFinite(compileSeconds.get())
        ? "`-rjittyc` takes " + Cells.figure(compileSeconds.get()) + " s on an empty specification."
        : "`-rjittyc` was not tried: it does not work here, or the inputs are `--small`.";
  }

  private double timeCompiler() {
    Path empty = scratch.resolve("empty.mcrl2");
    Path process = scratch.resolve("empty.lps");
    try {
      Files.writeString(empty, "init delta;\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    trials.run("mcrl22lps", List.of(), List.of(empty, process), POSITIVE_INFINITY);
    return trials
        .run("lps2lts", List.of(SwitchSearch.COMPILING), List.of(process), POSITIVE_INFINITY)
        .seconds();
  }

  /** Returns the best route to an {@code .aut} file. */
  public Product stateSpace(Path specification) {
    return stateSpace(specification, POSITIVE_INFINITY);
  }

  private Product stateSpace(Path specification, double limit) {
    return produce(linearProcess(specification, limit), "lps2lts", EXPLORING, "aut", limit);
  }

  private Product linearProcess(Path specification, double limit) {
    return produce(Product.given(specification), "mcrl22lps", List.of(), "lps", limit);
  }

  /** Adds a stage that writes a file, with its best switches. */
  private Product produce(
      Product before, String tool, List<String> switches, String extension, double limit) {
    Product input = Product.given(before.file());
    SwitchSearch.Trial trial =
        (chosen, left) -> stages.write(input, tool, chosen, List.of(), extension, left).route();
    return new Product(
        withFastest(before.route(), trial, switches, limit),
        stages.fileOf(input, tool, List.of(), extension));
  }

  private Route withFastest(
      Route before, SwitchSearch.Trial stage, List<String> switches, double limit) {
    return before.run().finished()
        ? before.followedBy(
            SwitchSearch.fastest(stage, switches, compileSeconds.get(), limit - before.seconds()))
        : before;
  }

  /** Returns what {@code lps2pbes} makes of a specification and a formula. */
  private Product system(Path specification, Path formula, double limit) {
    return stages.write(
        linearProcess(specification, limit),
        "lps2pbes",
        List.of(),
        List.of("-f", formula),
        "pbes",
        limit);
  }

  /** Returns the same as text, if the tools succeed. */
  public Optional<Path> systemText(Path specification, Path formula) {
    Product system = system(specification, formula, POSITIVE_INFINITY);
    Product text = stages.write(system, "pbespp", List.of(), List.of(), "txt", POSITIVE_INFINITY);
    return text.route().run().finished() ? Optional.of(text.file()) : Optional.empty();
  }

  /**
   * Returns the best run of {@code pbessolvesymbolic} or {@code pbessolve} alone on that system.
   */
  public Route solveSystem(Path specification, Path formula) {
    Product made = system(specification, formula, POSITIVE_INFINITY);
    if (!made.route().run().finished()) {
      return Route.NONE;
    }
    Product system = Product.given(made.file());
    Route best =
        firstToFinish(
            List.of(
                limit -> symbolic.likelySolving(system.file(), limit),
                limit -> likelySolving(system, limit)));
    best = best.orFaster(symbolic.solve(system.file(), best.seconds()));
    return best.orFaster(solve(system, best.seconds()));
  }

  /**
   * Returns the best route to a verdict: on sets of states, through {@code lps2pbes} and {@code
   * pbessolve}, or through the state space.
   */
  public Route check(Path specification, Path formula) {
    Route best =
        firstToFinish(
            List.of(
                limit -> symbolic.likelyCheck(specification, formula, limit),
                limit ->
                    likelySolving(
                        systemOf(
                            likelyStateSpace(specification, limit), specification, formula, limit),
                        limit),
                limit -> likelySolving(system(specification, formula, limit), limit)));
    best = best.orFaster(symbolic.check(specification, formula, best.seconds()));
    best = best.orFaster(solve(system(specification, formula, best.seconds()), best.seconds()));
    double limit = best.seconds();
    return best.orFaster(
        solve(systemOf(stateSpace(specification, limit), specification, formula, limit), limit));
  }

  /** Returns what {@code lts2pbes} makes of a specification's state space and a formula. */
  private Product systemOf(Product space, Path specification, Path formula, double limit) {
    List<Object> options = List.of("-l", linearProcess(specification, limit).file(), "-f", formula);
    return stages.write(space, "lts2pbes", List.of(), options, "pbes", limit);
  }

  /**
   * Gives some routes ever more time, in turn, until one finishes. Each can be a hundred times
   * slower than another, and the time that is found here cuts all later trials.
   */
  private Route firstToFinish(List<DoubleFunction<Route>> routes) {
    for (double patience = FIRST_PATIENCE; ; patience *= 3) {
      Route route = Route.NONE;
      for (DoubleFunction<Route> next : routes) {
        route = route.run().finished() ? route : route.orFaster(next.apply(patience));
      }
      if (route.run().finished() || patience >= trials.timeout()) {
        return route;
      }
    }
  }

  private Product likelyStateSpace(Path specification, double limit) {
    return stages.write(
        linearProcess(specification, limit), "lps2lts", EXPLORING, List.of(), "aut", limit);
  }

  private Route likelySolving(Product system, double limit) {
    return stages.answer(system, "pbessolve", List.of(TWO_THREADS), limit);
  }

  private Route solve(Product system, double limit) {
    Product input = Product.given(system.file());
    return withFastest(
        system.route(),
        (switches, left) -> stages.answer(input, "pbessolve", switches, left),
        List.of(TWO_THREADS),
        limit);
  }
}
