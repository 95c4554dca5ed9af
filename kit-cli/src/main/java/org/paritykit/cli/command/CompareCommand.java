package org.paritykit.cli.command;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.Comparison;
import org.paritykit.lts.Equivalence;
import org.paritykit.lts.Preorder;
import org.paritykit.lts.Relation;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.files.SpecificationFiles;

/** {@code paritykit compare}. */
final class CompareCommand implements Command {
  private static final String HEADING = "% ParityKit compared two models";

  private static final List<Relation> EQUIVALENCES = List.of(Equivalence.values());
  private static final List<Relation> PREORDERS = List.of(Preorder.values());

  private static final Option EQUIVALENCE =
      Option.valued("--equivalence", "NAME", "Whether the two behave alike.")
          .among(Comparing.namesOf(EQUIVALENCES));
  private static final Option PREORDER =
      Option.valued("--preorder", "NAME", "Whether the first refines the second.")
          .among(Comparing.namesOf(PREORDERS));
  private static final Option INIT =
      Option.valued(
              "--init",
              "PROCESS",
              "A process in place of a specification's init; give it twice to compare two.")
          .repeated();
  private static final Option EVIDENCE =
      Option.valued(
          "--evidence",
          "FILE.mcf",
          "Write a formula that holds in the first model and not in the second.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "compare",
        "MODEL [MODEL] --equivalence NAME | --preorder NAME",
        1,
        2,
        List.of(
            "Decide whether two models behave alike, or the first refines the second.",
            "A model is an mCRL2 specification, or a state space in an .aut or .fsm file. With --init twice, two processes of one specification are compared."),
        Options.after(
            List.of(
                EQUIVALENCE,
                PREORDER,
                INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                Verdicts.EXPECT,
                Verdicts.EXPLAIN,
                EVIDENCE,
                Reports.OPTION,
                JUnitFile.OPTION,
                NamedFiles.FORCE,
                Solving.ALGORITHM,
                Solving.VERIFY)),
        List.of(
            "compare examples/relay.mcrl2 --init Relay --init 'Queue([])' --hide pass --equivalence branching-bisim",
            "compare examples/relay.mcrl2 --init Leaky --init 'Queue([])' --hide pass --preorder weak-failures --explain"));
  }

  @Override
  public void run(Call call) {
    Relation relation = relation(call.arguments);
    List<String> names = call.arguments.operands();
    List<Input> inputs = call.files.inputs(names);
    List<ModelOptions> options = options(call.arguments);
    Output evidence =
        call.arguments.has(EVIDENCE)
            ? call.files
                .outputs()
                .exactly(EVIDENCE, 1, "a formula", List.of(new FormulaFile()))
                .output()
            : null;
    boolean replaces = evidence != null && Files.isRegularFile(NamedFiles.path(evidence.name()));
    Reports reports = new Reports(call, 1);
    JUnitFile junit = new JUnitFile(call, "compare");
    Comparing comparing = new Comparing(call, new Verdicts(call, false), reports);
    String second = names.get(names.size() - 1);
    Subject subject =
        new Subject(
            inputs.get(0).name(),
            List.of("first", names.get(0), "second", second, "relation", relation.toString()));
    Function<Settings, Answer> work =
        settings -> {
          // A single --init is for the first model that can take one.
          int side =
              options.get(1).init() == null && !SpecificationFiles.holdsOne(inputs.get(0)) ? 1 : 0;
          Comparing.Models models =
              Comparing.read(
                  inputs.get(0),
                  options.get(side),
                  inputs.get(inputs.size() - 1),
                  options.get(1 - side),
                  settings);
          Comparing.Compared answer = comparing.compare(models, relation, 0, "", settings);
          // After true there is no formula, but an earlier one must not be left behind.
          if (evidence != null && (replaces || !answer.result().holds())) {
            write(answer.result(), relation, evidence, settings);
          }
          return answer;
        };
    call.batch.run(List.of(new Task(subject, work)));
    reports.write();
    junit.write();
  }

  private static Relation relation(Arguments arguments) {
    if (arguments.has(EQUIVALENCE) == arguments.has(PREORDER)) {
      throw new UsageException(
          "compare needs either --equivalence NAME or --preorder NAME",
          ("The equivalences are " + String.join(", ", Comparing.namesOf(EQUIVALENCES)))
              + (". The preorders are " + String.join(", ", Comparing.namesOf(PREORDERS)) + "."));
    }
    return arguments.has(EQUIVALENCE)
        ? Arguments.choose("equivalence", arguments.all(EQUIVALENCE).get(0), EQUIVALENCES)
        : Arguments.choose("preorder", arguments.all(PREORDER).get(0), PREORDERS);
  }

  /** Returns how to read the first model, and the second. The first --init is the first's. */
  private static List<ModelOptions> options(Arguments arguments) {
    List<String> inits = arguments.all(INIT);
    if (inits.size() > 2 || (arguments.operands().size() == 1 && inits.size() < 2)) {
      throw new UsageException(
          "compare needs two models, or one specification and --init twice",
          "For example: compare m.mcrl2 --init Design --init Service");
    }
    ModelOptions options = ModelArguments.of(arguments);
    List<ModelOptions> both = new ArrayList<>(List.of(options, options));
    for (int side = 0; side < inits.size(); side++) {
      both.set(side, options.withInit(ModelArguments.process(inits.get(side))));
    }
    return both;
  }

  private static void write(
      Comparison result, Relation relation, Output output, Settings settings) {
    String text =
        (HEADING + " by " + relation)
            + (result.holds()
                ? ", and found no difference.\n"
                : ". This holds in the first, and not in the second.\n"
                    + result.formula().orElseThrow()
                    + "\n");
    TextWriter.write(output, settings, out -> out.text(text));
  }

  /** A formula is the user's work, unless it starts as those do that are written here. */
  private static final class FormulaFile extends Format {
    FormulaFile() {
      super("the formula of a comparison", "", "mcf");
    }

    @Override
    public boolean recognises(Head head) {
      return head.text().startsWith(HEADING);
    }
  }
}
