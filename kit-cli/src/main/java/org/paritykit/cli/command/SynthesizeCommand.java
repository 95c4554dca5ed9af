package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.Controller;
import org.paritykit.synthesis.ReactiveSpecification;
import org.paritykit.synthesis.SynthesisResult;
import org.paritykit.synthesis.Synthesizer;

/** {@code paritykit synthesize}. */
final class SynthesizeCommand implements Command {
  private static final Option FORMULA =
      Option.valued("--formula", "LTL", "A formula itself, in place of a file.").orShort("-e");
  private static final Option INPUTS =
      Option.valued("--inputs", "A,B", "The signals that the environment sets: names, or /regex/.");
  private static final Option OUTPUTS =
      Option.valued("--outputs", "C,D", "Those that the controller sets; one list is enough.");
  private static final Option MOORE =
      Option.flag("--moore", "The controller sets its outputs before it sees that step's inputs.");
  private static final Option CONTROLLER =
      Option.valued(
          "--controller",
          "FILE",
          "Write the controller as a circuit (.aag, .aig) or a Mealy machine (.hoa, .dot).");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "synthesize",
        "[FILE...] [-e LTL --inputs A,B --outputs C,D]",
        0,
        Syntax.ANY,
        List.of(
            "Decide whether a controller can meet a specification, and make one.",
            "A specification is a TLSF file, a deterministic automaton or a game of Spot in HOA, or a formula of LTL, which may be in a file too."),
        Solving.optionsAfter(
            FORMULA,
            INPUTS,
            OUTPUTS,
            MOORE,
            TlsfParameters.OPTION,
            CONTROLLER,
            Verdicts.EXPECT,
            Verdicts.EXPLAIN),
        List.of(
            "synthesize examples/philosophers.tlsf --controller philosophers.aag",
            "synthesize -e 'G (ask <-> X reply)' --inputs ask --explain"));
  }

  @Override
  public void run(Call call) {
    Arguments arguments = call.arguments;
    List<String> names = arguments.operands();
    if (arguments.has(FORMULA) == !names.isEmpty()) {
      throw new UsageException(
          "synthesize needs files, or else a formula",
          "Name a .tlsf or .ehoa file, or write: -e 'G (a <-> b)' --inputs a");
    }
    boolean isLtl = arguments.has(INPUTS) || arguments.has(OUTPUTS);
    if (!isLtl
        && (arguments.has(FORMULA)
            || names.stream().anyMatch(name -> Head.extensionOf(name).equals("ltl")))) {
      throw new UsageException("a formula needs --inputs or --outputs", "");
    }
    if (isLtl && arguments.has(TlsfParameters.OPTION)) {
      throw new UsageException("--parameter is for a TLSF file", "Leave it out.");
    }
    Map<String, Integer> parameters = TlsfParameters.of(arguments);
    List<Input> inputs = call.files.inputs(names);
    Plan plan = new Plan(call, Math.max(1, names.size()));
    List<Task> tasks = new ArrayList<>();
    for (int next = 0; next < names.size(); next++) {
      int index = next;
      tasks.add(
          plan.task(
              index,
              names.get(index),
              settings ->
                  isLtl
                      ? ReactiveSpecification.read(
                          inputs.get(index),
                          signals(arguments, INPUTS),
                          signals(arguments, OUTPUTS),
                          settings)
                      : ReactiveSpecification.read(inputs.get(index), parameters, settings)));
    }
    arguments
        .value(FORMULA)
        .ifPresent(
            formula ->
                tasks.add(
                    plan.task(
                        0,
                        formula,
                        settings ->
                            ReactiveSpecification.readLtl(
                                Input.ofText("<formula>", formula),
                                signals(arguments, INPUTS),
                                signals(arguments, OUTPUTS),
                                settings))));
    call.batch.run(tasks);
    plan.solving.reports.write();
  }

  private static @Nullable List<String> signals(Arguments arguments, Option option) {
    return arguments.value(option).map(SynthesizeCommand::entries).orElse(null);
  }

  /** Splits a list at its commas, but for those in a regular expression or in brackets. */
  private static List<String> entries(String list) {
    List<String> entries = new ArrayList<>();
    Matcher entry =
        Pattern.compile("\\s*/[^/]*/\\s*(?=,|$)|[^,(\\[]*[(\\[][^()\\[\\]]*[)\\]][^,]*|[^,]+")
            .matcher(list);
    while (entry.find()) {
      if (!entry.group().isBlank()) {
        entries.add(entry.group().strip());
      }
    }
    return entries;
  }

  /** What is done with each specification. */
  private static final class Plan {
    private final boolean isMoore;
    private final @Nullable Target controllerFile;
    private final Verdicts verdicts;
    private final Solving solving;

    Plan(Call call, int results) {
      isMoore = call.arguments.has(MOORE);
      controllerFile =
          call.arguments.has(CONTROLLER)
              ? call.files
                  .outputs()
                  .exactly(CONTROLLER, results, "a controller", Controller.formats())
              : null;
      verdicts = new Verdicts(call, results > 1);
      solving = new Solving(call, results);
    }

    Task task(int index, String name, Function<Settings, ReactiveSpecification> reader) {
      return new Task(
          Subject.file(name),
          settings -> {
            Stopwatch watch = new Stopwatch();
            ReactiveSpecification specification = reader.apply(settings);
            long read = watch.lap();
            Synthesizer synthesizer = Synthesizer.using(solving.solver).withSettings(settings);
            SynthesisResult result =
                (solving.verifies ? synthesizer.withVerification() : synthesizer)
                    .synthesize(isMoore ? specification.asMoore() : specification);
            long solve = watch.lap();
            solving.verify(result.solution(), settings);
            solving.write(result.solution(), settings);
            if (solving.reports.areWanted()) {
              solving.reports.add(index, result.report(name));
            }
            return new Decided(
                this,
                name,
                result.isRealizable(),
                result.nodeCount(),
                written(result, name, settings),
                verdicts.explains ? result.explanation() : "",
                read,
                solve);
          });
    }

    private @Nullable Controller written(SynthesisResult result, String name, Settings settings) {
      if (controllerFile == null) {
        return null;
      }
      if (!result.isRealizable()) {
        settings.warn(
            new Diagnostic(
                Location.of(controllerFile.output().name()),
                "not written, since there is no controller for " + Characters.quote(name),
                ""));
        return null;
      }
      result.controller().write(controllerFile.output());
      return result.controller();
    }
  }

  private record Decided(
      Plan plan,
      String name,
      boolean isRealizable,
      int nodes,
      @Nullable Controller controller,
      String explanation,
      long read,
      long solve)
      implements Answer {
    @Override
    public void print(Channel out) {
      plan.verdicts.print(
          out, name, isRealizable, isRealizable ? "REALIZABLE" : "UNREALIZABLE", explanation);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      plan.verdicts.writeFields(json, "realizable", isRealizable, explanation);
      json.writeNumberField("nodes", nodes);
      if (controller != null) {
        json.writeNumberField("gates", controller.gateCount());
        json.writeNumberField("latches", controller.latchCount());
      }
      plan.solving.writeFields(json, read, solve);
    }

    @Override
    public ExitCode exitCode() {
      return plan.verdicts.exitCode(isRealizable);
    }

    @Override
    public String hint() {
      return plan.verdicts.hint(isRealizable);
    }
  }
}
