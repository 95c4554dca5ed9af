package org.paritykit.bench.tools;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paritykit.bench.inputs.SynthesisTask;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.ReactiveSpecification;

/**
 * Spot's synthesis. It needs another tool to read TLSF, so it gets the formula, already worked out.
 */
public final class Ltlsynt {
  /** Its default, and the two ways to a parity game that mostly beat that where anything does. */
  public static final ImmutableList<String> WAYS =
      ImmutableList.of("--algo=lar", "--algo=acd", "--algo=sd");

  private final Path program;
  private final Processes processes;
  private final Path formulaFile;

  private Ltlsynt(Path program, Processes processes, Path scratch) {
    this.program = program;
    this.processes = processes;
    this.formulaFile = scratch.resolve("ltlsynt.ltl");
  }

  public static Optional<Ltlsynt> onPath(Processes processes, Path scratch) {
    return Processes.onPath("ltlsynt")
        .map(program -> new Ltlsynt(program, processes.acceptingExit(1), scratch));
  }

  public Run run(SynthesisTask task, Duration limit, String... options) {
    Map<String, Integer> parameters = new HashMap<>();
    task.parameters()
        .forEach(
            each ->
                parameters.put(
                    each.substring(0, each.indexOf('=')),
                    Integer.valueOf(each.substring(each.indexOf('=') + 1))));
    ReactiveSpecification specification =
        ReactiveSpecification.read(Input.of(task.file()), parameters, Settings.defaults());
    List<Object> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(options));
    if (specification.formula().isEmpty()) {
      command.add("--from-pgame=" + task.file());
      return processes.run(command, limit);
    }
    try {
      Files.writeString(formulaFile, specification.formula().orElseThrow() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    command.addAll(
        List.of(
            "--semantics=" + (specification.isMoore() ? "Moore" : "Mealy"),
            "--outs=" + String.join(",", specification.outputs()),
            "-F",
            formulaFile));
    return processes.run(command, limit);
  }

  /** Returns the gates of the circuit that a run has printed, or NaN. */
  public static double gates(Run run) {
    return run.output()
        .lines()
        .filter(line -> line.startsWith("aag "))
        .mapToDouble(header -> Double.parseDouble(header.substring(header.lastIndexOf(' '))))
        .findFirst()
        .orElse(Double.NaN);
  }
}
