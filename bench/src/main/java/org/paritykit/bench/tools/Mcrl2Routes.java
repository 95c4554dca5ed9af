package org.paritykit.bench.tools;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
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
      List.of("mcrl22lps", "lps2lts", "lps2pbes", "lts2pbes", "pbessolve");

  public static final String ABSENT = "mCRL2 was left out, or its tools are not on the PATH.";

  private static final String TWO_THREADS = "--threads=2";

  /** A route, and the file that it left. */
  public record Product(Route route, Path file) {}

  private final Trials trials;
  private final Path scratch;
  private final Supplier<Double> compileSeconds;
  private final Map<Path, Product> linearProcesses = new HashMap<>();
  private final Map<Path, Product> stateSpaces = new HashMap<>();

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

  /** Returns the best route to a verdict. */
  public Route check(Path specification, Path formula) {
    Product process = linearProcess(specification);
    Product space = stateSpace(specification);
    List<Object> direct = List.of("-f", formula, process.file);
    List<Object> explored = List.of("-l", process.file, "-f", formula, space.file);
    // The likely winner goes first, as it limits the other: a small state space is worth having.
    if (space.route.seconds() - process.route.seconds() < 1) {
      Route first = solve(space.route, "lts2pbes", explored, POSITIVE_INFINITY);
      return first.orFaster(solve(process.route, "lps2pbes", direct, first.seconds()));
    }
    Route first = solve(process.route, "lps2pbes", direct, POSITIVE_INFINITY);
    return first.orFaster(solve(space.route, "lts2pbes", explored, first.seconds()));
  }

  private Route solve(Route start, String translator, List<Object> inputs, double limit) {
    if (start.seconds() >= limit) {
      return start.run().finished() ? Route.NONE : start;
    }
    Path system = scratch.resolve("theirs.pbes");
    List<Object> operands = new ArrayList<>(inputs);
    operands.add(system);
    Route translated =
        start.followedBy(trials.run(translator, List.of(), operands, limit - start.seconds()));
    if (!translated.run().finished()) {
      return translated;
    }
    return translated.followedBy(
        SwitchSearch.fastest(
            (switches, left) -> trials.run("pbessolve", switches, List.of(system), left),
            List.of(TWO_THREADS),
            compileSeconds.get(),
            limit - translated.seconds()));
  }
}
