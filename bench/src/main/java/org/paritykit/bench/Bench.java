package org.paritykit.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paritykit.bench.inputs.Generated;
import org.paritykit.bench.inputs.InputFolder;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Chart;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.sections.FrozenCases;
import org.paritykit.bench.sections.HeavyData;
import org.paritykit.bench.sections.Realizability;
import org.paritykit.bench.sections.Section;
import org.paritykit.bench.sections.Setup;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Trials;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.Mcrl2Routes;
import org.paritykit.bench.tools.Oink;
import org.paritykit.bench.tools.ParityKit;
import org.paritykit.bench.tools.SymbolicRoutes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen sections. The exit code is 1 if answers differ or ParityKit fails. */
@Command(
    name = "bench/run",
    sortOptions = false,
    description = "Measures ParityKit beside the peers on the PATH, and prints Markdown.",
    footer = "%nExample: bench/run --only games,checks --chart speed.svg my-inputs")
public final class Bench implements Callable<Integer> {
  @Parameters(
      paramLabel = "FOLDER",
      description =
          "Games, systems, specifications and a checks.tsv. With none, inputs are generated.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--generated", description = "Add the generated inputs to those of the folders.")
  private boolean generatedToo;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "SECTION",
      description =
          "Of ${COMPLETION-CANDIDATES}. The default is all but heavy, huge, vast and sets.")
  private Set<Section> only = EnumSet.noneOf(Section.class);

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs for each median (${DEFAULT-VALUE}).")
  private int runs = 5;

  @Option(
      names = "--slow-runs",
      paramLabel = "N",
      description = "The same for mCRL2; 0 leaves it out (${DEFAULT-VALUE}).")
  private int slowRuns = 1;

  @Option(
      names = "--variants",
      paramLabel = "N",
      description = "The most variants of a symbolic route of mCRL2 to try (${DEFAULT-VALUE}).")
  private int variants = 6;

  @Option(
      names = "--searched",
      paramLabel = "N",
      description = "Try the variants only on the first N checks of each specification.")
  private int searched = Integer.MAX_VALUE;

  @Option(
      names = "--largest",
      paramLabel = "N",
      description = "Games, and systems, to take from each folder (${DEFAULT-VALUE}).")
  private int largest = 20;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For one process (${DEFAULT-VALUE}).")
  private int timeout = 900;

  @Option(
      names = "--solver-timeout",
      paramLabel = "SECONDS",
      description = "For one run of a solver of Oink, or a warm one of ours (${DEFAULT-VALUE}).")
  private int solverTimeout = 20;

  @Option(
      names = "--states",
      paramLabel = "N",
      description = "The states to find in heavy (${DEFAULT-VALUE}).")
  private int states = 20_000;

  @Option(
      names = "--named",
      paramLabel = "REGEX",
      description = "Take only the specifications with this in their names, in heavy.")
  private Pattern named = Pattern.compile("");

  @Option(
      names = "--baseline",
      paramLabel = "LAUNCHER",
      description = "Another build of ParityKit to compare with, in heavy.")
  private @Nullable Path baseline;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "The tasks to draw from SYNTCOMP's, in realizability (${DEFAULT-VALUE}).")
  private int sample = 100;

  @Option(names = "--seed", paramLabel = "N", description = "For that sample (${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "After these, realizability starts no further task (${DEFAULT-VALUE}).")
  private int minutes = 60;

  @Option(
      names = "--chart",
      paramLabel = "FILE.svg",
      description = "Draw the speed-ups of games, checks and convert.")
  private @Nullable Path chart;

  @Option(
      names = "--freeze",
      paramLabel = "FILE.gz",
      description = "Measure nothing, but write generated expressions with mCRL2's values.")
  private @Nullable Path frozen;

  @Option(names = "--small", description = "Generate tiny inputs, to try the benchmark itself.")
  private boolean small;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench())
            .setOverwrittenOptionsAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  command.getErr().println("bench/run: " + failure.getMessage());
                  return CommandLine.ExitCode.USAGE;
                })
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    checkArgument(
        runs > 0
            && variants > 0
            && searched > 0
            && largest > 0
            && states > 0
            && sample > 0
            && minutes > 0
            && timeout > 0
            && solverTimeout > 0
            && slowRuns >= 0,
        "counts and timeouts must be positive");
    folders.forEach(folder -> checkArgument(Files.isDirectory(folder), "%s is no folder", folder));
    Path scratch = Files.createTempDirectory("paritykit-bench");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
    Setup setup = setup(scratch);
    if (frozen != null) {
      FrozenCases.write(setup, frozen);
      return 0;
    }
    introduce(setup);
    for (Section section : Section.values()) {
      if (only.isEmpty() ? !section.isOnRequest() : only.contains(section)) {
        section.run(setup);
      }
    }
    if (chart != null) {
      draw(setup.report(), chart);
    }
    return setup.report().conclude() ? 0 : 1;
  }

  private Setup setup(Path scratch) {
    Processes processes = new Processes(scratch, Duration.ofSeconds(timeout));
    ParityKit kit = new ParityKit(Path.of(System.getProperty("paritykit.launcher")), processes);
    Generated generated = new Generated(kit, scratch, small);
    List<Inputs> sources = new ArrayList<>();
    folders.forEach(folder -> sources.add(new InputFolder(folder, largest, scratch)));
    if (generatedToo || folders.isEmpty()) {
      sources.add(generated);
    }
    Setup.Effort effort =
        new Setup.Effort(
            runs,
            slowRuns,
            Duration.ofMillis(small ? 20 : 500),
            Duration.ofSeconds(timeout),
            Duration.ofSeconds(solverTimeout));
    return new Setup(
        kit,
        Oink.onPath(processes, effort.solverTimeout()),
        Mcrl2.onPath(processes),
        slowRuns == 0
            ? Optional.empty()
            : Mcrl2Routes.onPath(
                new Trials(processes, Duration.ofSeconds(timeout), slowRuns),
                scratch,
                !small,
                new SymbolicRoutes.Search(variants, searched)),
        processes,
        sources,
        generated,
        effort,
        new HeavyData.Choice(
            named,
            states,
            Optional.ofNullable(baseline)
                .map(other -> new ParityKit(other.toAbsolutePath(), processes)),
            variants > 1 && !small),
        new Realizability.Draw(folders, sample, seed, Duration.ofMinutes(minutes)),
        scratch,
        new Report(new PrintWriter(System.out, false, UTF_8)));
  }

  private void introduce(Setup setup) {
    Report report = setup.report();
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    report.heading("Setup");
    report.table("What", "Which");
    report.row("ParityKit", setup.kit().version() + " on Java " + Runtime.version());
    report.row("Oink", setup.oink().map(Oink::version).orElse("`oink` is not on the PATH"));
    report.row(
        "mCRL2",
        setup.mcrl2().map(Mcrl2::version).orElse("`lts2pbes` and `pbessolve` are not on the PATH"));
    report.row(
        "Machine",
        "%s %s, %s cores, %s GiB"
            .formatted(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Math.round(memory / 0x1p30)));
    report.row("Runs for each median", runs + "; " + slowRuns + " of mCRL2");
    report.row(
        "Memory",
        setup.processes().measuresMemory()
            ? "peak resident"
            : "not measured: GNU `time` is not on the PATH");
  }

  private static void draw(Report report, Path file) throws IOException {
    if (report.headlines().isEmpty()) {
      report.paragraph(
          "There is no chart, since no peer was timed in `games`, `checks` or `convert`.");
    } else {
      Files.writeString(file, Chart.draw(report.headlines()));
    }
  }

  private static void cleanUp(Path scratch) {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    try {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      System.err.println("bench/run: cannot remove " + scratch);
    }
  }
}
