package org.paritykit.view.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.process.Project;
import org.paritykit.view.files.FileWatch;
import org.paritykit.view.files.PropertyInput;
import org.paritykit.view.files.ReadModel;
import org.paritykit.view.files.ViewInputs;
import org.paritykit.view.jobs.Problem;

/** The files of the call as they were at one time. What has not changed is kept from the last. */
final class Edition {
  private static final String PROJECT = "mcrl2proj";

  /** What is wrong or doubtful in the project, the model and the declarations. */
  final List<Problem> problems = new ArrayList<>();

  final List<Property> properties = new ArrayList<>();

  /** The text of a specification, even if it has errors. */
  @Nullable WholeText source;

  /** Null if the files have errors. */
  @Nullable ReadModel model;

  @Nullable Specification declarations;
  Object stampOfDeclarations = "";

  /** Makes the edition of files that could not be read at all. */
  Edition(List<Problem> errors) {
    problems.addAll(errors);
  }

  /** Reads the files, and adds each to a watch before. */
  Edition(ViewInputs inputs, @Nullable ReadModel last, FileWatch watch, Settings job) {
    Settings settings = job.withWarnings(warning -> problems.add(new Problem(warning, false)));
    try {
      Input modelInput = inputs.model();
      List<PropertyInput> given = new ArrayList<>(inputs.properties());
      Path projectFile = modelInput.source().path();
      if (projectFile != null && Head.extensionOf(modelInput.name()).equals(PROJECT)) {
        watch.add(modelInput);
        Project project = Project.read(projectFile, given.isEmpty() ? settings : job);
        modelInput = Input.of(project.specification());
        if (given.isEmpty()) {
          project.properties().forEach((name, file) -> given.add(PropertyInput.inFile(name, file)));
        }
      }
      for (PropertyInput property : given) {
        watch.add(property.input());
        properties.add(new Property(property, job));
      }
      ReadModel read = readModel(modelInput, inputs.options(), last, watch, job);
      problems.addAll(Problem.warnings(read.warnings));
      if (inputs.declarations() != null) {
        stampOfDeclarations = watch.add(inputs.declarations());
        declarations = Specification.read(inputs.declarations(), settings);
      }
      model = read;
    } catch (InputException | LimitException e) {
      problems.addAll(Problem.errors(e));
    }
  }

  private ReadModel readModel(
      Input input, ModelOptions options, @Nullable ReadModel last, FileWatch watch, Settings job) {
    Object stamp = watch.add(input);
    if (SpecificationFiles.holdsOne(input)) {
      source = WholeText.read(input, job, Format.SPECIFICATION);
      stamp = List.of(source.name(), source.string());
    }
    return last != null && last.stamp.equals(stamp)
        ? last
        : new ReadModel(input, stamp, source, options, job);
  }

  /** Tells whether a verdict of another edition is also one of this. */
  boolean hasModelOf(Edition other) {
    return model != null
        && model == other.model
        && stampOfDeclarations.equals(other.stampOfDeclarations);
  }
}
