package org.paritykit.bench.tools;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.paritykit.bench.report.Cells;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Trials;

/** The fastest routes through mCRL2's tools, from a specification to a verdict or a state space. */
public final class Mcrl2Routes {
  private static final List<String> TOOLS =
      List.of("mcrl22lps", "lps2lts", "lps2pbes", "lts2pbes", "pbespp", "pbessolve");

  public static final String ABSENT = "mCRL2 was left out, or its tools are not on the PATH.";

  private static final String TWO_THREADS = "--threads=2";

  /** A route, and the file that it left. */
  public record Product(Route route, Path file) {}

  private final Trials trials;
  private final Path scratch;
  private final Supplier<Double> compileSeconds;
  private final Map<Path, Product> linearProcesses = new HashMap<>();
  private final Map<Path, Product> stateSpaces = new HashMap<>();

  private final Map<List<Path>, Product> systems = new HashMap<>();
  private final Map<Path, Route> solvings = new HashMap<>();

  private Mcrl2Routes(Trials trials, Path scratch, boolean mayCompile) {
    this.trials = trials;
    this.scratch = scratch;
    this.compileSeconds = Suppliers.memoize(() -> mayCompile ? timeCompiler() : POSITIVE_INFINITY);
  }

  public static Optional<Mcrl2Routes> onPath(Trials trials, Path scratch, boolean mayCompile) {
    return TOOLS.stream().allMatch(tool -> Processes.onPath(tool).isPresent())
        ? Optional.of(new Mcrl2Routes(trials, scratch, mayCompile))
        : Optional.empty();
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
    return stateSpaces.computeIfAbsent(
        specification,
        key -> {
          Product process = linearProcess(specification);
          Path file = scratch.resolve("theirs-" + stateSpaces.size() + ".aut");
          return new Product(
              process.route.run().finished()
                  ? process.route.followedBy(
                      produce("lps2lts", List.of("--cached", TWO_THREADS), process.file, file))
                  : process.route,
              file);
        });
  }

  private Product linearProcess(Path specification) {
    return linearProcesses.computeIfAbsent(
        specification,
        key -> {
          Path file = scratch.resolve("theirs-" + linearProcesses.size() + ".lps");
          return new Product(produce("mcrl22lps", List.of(), specification, file), file);
        });
  }

  /** Trials write to another file, since one that is ended leaves half of it. */
  private Route produce(String tool, List<String> switches, Path input, Path output) {
    Path draft = output.resolveSibling("draft-" + output.getFileName());
    return SwitchSearch.fastest(
        (chosen, limit) -> {
          Route route = trials.run(tool, chosen, List.of(input, draft), limit);
          try {
            if (route.run().finished()) {
              Files.move(draft, output, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.deleteIfExists(draft);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return route;
        },
        switches,
        compileSeconds.get(),
        POSITIVE_INFINITY);
  }

  /** Returns what {@code lps2pbes} makes of a specification and a formula. */
  private Product system(Path specification, Path formula) {
    return systems.computeIfAbsent(
        List.of(specification, formula),
        key -> {
          Product process = linearProcess(specification);
          Path file = scratch.resolve("theirs-" + systems.size() + ".pbes");
          List<Object> operands = List.of("-f", formula, process.file, file);
          return new Product(
              process.route.run().finished()
                  ? process.route.followedBy(
                      trials.run("lps2pbes", List.of(), operands, POSITIVE_INFINITY))
                  : process.route,
              file);
        });
  }

  /** Returns the same as text, if the tools succeed. */
  public Optional<Path> systemText(Path specification, Path formula) {
    Product system = system(specification, formula);
    Path text = Path.of(system.file + ".txt");
    return Optional.of(text)
        .filter(
            file ->
                system.route.run().finished()
                    && trials
                        .run("pbespp", List.of(), List.of(system.file, text), POSITIVE_INFINITY)
                        .run()
                        .finished());
  }

  /** Returns the best run of {@code pbessolve} alone on that system. */
  public Route solveSystem(Path specification, Path formula) {
    Product system = system(specification, formula);
    return system.route.run().finished()
        ? solvings.computeIfAbsent(system.file, file -> solve(file, POSITIVE_INFINITY))
        : Route.NONE;
  }

  /** Returns the best route to a verdict: through {@code lps2pbes}, or through the state space. */
  public Route check(Path specification, Path formula) {
    Route translated = system(specification, formula).route;
    Route direct =
        translated.run().finished()
            ? translated.followedBy(solveSystem(specification, formula))
            : translated;
    Product space = stateSpace(specification);
    if (space.route.seconds() >= direct.seconds()) {
      return direct;
    }
    Path system = scratch.resolve("theirs.pbes");
    List<Object> operands =
        List.of("-l", linearProcess(specification).file, "-f", formula, space.file, system);
    Route explored =
        space.route.followedBy(
            trials.run("lts2pbes", List.of(), operands, direct.seconds() - space.route.seconds()));
    return explored.run().finished()
        ? direct.orFaster(explored.followedBy(solve(system, direct.seconds() - explored.seconds())))
        : direct;
  }

  private Route solve(Path system, double limit) {
    return SwitchSearch.fastest(
        (switches, left) -> trials.run("pbessolve", switches, List.of(system), left),
        List.of(TWO_THREADS),
        compileSeconds.get(),
        limit);
  }
}
