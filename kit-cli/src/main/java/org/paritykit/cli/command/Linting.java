package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Arguments.Entry;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.Findings;
import org.paritykit.mucalc.Linter;
import org.paritykit.mucalc.files.FormulaFiles;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.process.Project;

/** Makes a task of each file that {@code lint} is given, and pairs formulas with their models. */
final class Linting {
  private final Call call;
  private final ModelOptions options;
  private final @Nullable Input declarations;
  private final List<Task> tasks = new ArrayList<>();
  private final List<Model> models = new ArrayList<>();
  private boolean hasOtherFiles;

  /** A model is read once, by the first task that needs it. */
  private final class Model {
    private final Input input;
    private @Nullable Linter linter;

    Model(Input input) {
      this.input = input;
    }

    synchronized Linter linter(Settings settings) {
      if (linter == null) {
        linter = Linter.of(input, options, declarations, settings);
      }
      return linter;
    }
  }

  Linting(Call call) {
    this.call = call;
    this.options = ModelArguments.of(call.arguments);
    this.declarations = call.files.input(CheckInputs.SPECIFICATION).orElse(null);
  }

  List<Task> tasks(Settings settings) {
    for (Entry entry : call.arguments.entries()) {
      FormulaArgument inline = FormulaArgument.inline(entry);
      if (inline != null) {
        addFormula(inline);
      } else if (entry.option() == null) {
        try {
          addOperand(entry.value(), settings);
        } catch (InputException e) {
          tasks.add(
              new Task(
                  Subject.file(entry.value()),
                  later -> {
                    throw e;
                  }));
        }
      }
    }
    if (models.isEmpty() && declarations != null) {
      addModel(declarations.name(), declarations);
    }
    for (Option option : List.of(ModelArguments.SET, ModelArguments.INIT)) {
      if (call.arguments.has(option) && models.isEmpty() && !hasOtherFiles) {
        throw new UsageException(option.name() + " needs a specification", "Name one too.");
      }
    }
    return tasks;
  }

  private void addOperand(String name, Settings settings) {
    String extension = Head.extensionOf(name);
    if (new File(name).isDirectory() || FormulaFiles.isNamedAsProperty(name)) {
      FormulaArgument.ofOperand(name, call).forEach(this::addFormula);
      return;
    }
    hasOtherFiles = true;
    if (extension.equals(CheckCommand.PROJECT)) {
      addProject(name, settings);
      return;
    }
    Input input = call.files.input(name);
    // A missing or empty specification is still the model of the formulas after it.
    if (extension.equals("mcrl2") || SpecificationFiles.holdsOne(input)) {
      addModel(name, input);
      return;
    }
    Format format = FrontEnds.formatOf(input);
    if (Set.of(Format.AUT, Format.FSM).contains(format)) {
      addModel(name, input);
    } else if (format == Format.UNKNOWN || format == Format.FORMULA) {
      addFormula(FormulaArgument.inFile(name, FormulaArgument.Given.AS_FILE, input));
    } else {
      FileHandler handler = ModelArguments.appliedTo(InfoCommand.handlerOf(input), call.arguments);
      add(name, later -> handler.lint(input, later));
    }
  }

  private void addProject(String name, Settings settings) {
    WarningLog unlisted = new WarningLog(settings.withWarnings(toldLater -> {}));
    Project project = Project.read(NamedFiles.path(name), unlisted.settings());
    add(name, later -> unlisted.warnings().forEach(later::warn));
    Path specification = project.specification();
    addModel(specification.toString(), call.files.input(specification));
    FormulaArgument.allOf(project, call).forEach(this::addFormula);
  }

  private void addModel(String name, Input input) {
    Model model = new Model(input);
    models.add(model);
    add(name, settings -> tell(model.linter(settings).model(), settings));
  }

  private void addFormula(FormulaArgument formula) {
    int model = Math.max(0, models.size() - 1);
    add(
        formula.given() == FormulaArgument.Given.BY_PROJECT
            ? formula.input().name()
            : formula.name(),
        settings -> {
          Linter linter =
              models.isEmpty() ? Linter.withoutModel() : models.get(model).linter(settings);
          tell(formula.lint(linter, settings), settings);
        });
  }

  private static void tell(Findings findings, Settings settings) {
    findings.warnings().forEach(settings::warn);
    if (!findings.errors().isEmpty()) {
      throw new InputException(findings.errors());
    }
  }

  /** Adds work that throws the errors of a file, and passes on its warnings. */
  private void add(String name, Consumer<Settings> work) {
    tasks.add(
        new Task(
            Subject.file(name),
            settings -> {
              WarningLog log = new WarningLog(settings);
              work.accept(log.settings());
              return new NoError(!log.warnings().isEmpty());
            }));
  }

  private record NoError(boolean hasWarnings) implements Answer {
    @Override
    public void print(Channel out) {}

    /** Every result of this command has the list, which others get only if it is not empty. */
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      if (!hasWarnings) {
        json.writeArrayFieldStart("diagnostics");
        json.writeEndArray();
      }
    }
  }
}
