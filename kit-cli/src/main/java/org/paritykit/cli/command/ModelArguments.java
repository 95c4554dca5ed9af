package org.paritykit.cli.command;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.lts.files.Source;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.files.SpecificationFiles;

/** The options of every command that takes a model. */
final class ModelArguments {
  static final Option HIDE =
      Option.valued("--hide", "A,B", "Hide the actions of these names.").repeated();
  static final Option KEEP =
      Option.valued("--keep", "A,B", "Hide all actions but those of these names.").repeated();
  static final Option INIT =
      Option.valued("--init", "PROCESS", "A process in place of a specification's init.");
  static final Option HIDDEN =
      Option.valued("--hidden", "LABEL", "The label that tau stands for; CADP writes i.");

  private ModelArguments() {}

  static ModelOptions of(Arguments arguments) {
    if (arguments.has(HIDE) && arguments.has(KEEP)) {
      throw new UsageException(
          "--hide and --keep cannot go together", "Name what to hide, or else what stays visible.");
    }
    Option option = arguments.has(KEEP) ? KEEP : HIDE;
    WholeText init = arguments.has(INIT) ? process(arguments.all(INIT).get(0)) : null;
    ModelOptions options = new ModelOptions(init, null, arguments.value(HIDDEN).orElse(null));
    return arguments.has(option)
        ? options.withHiding(names(arguments.all(option)), option == KEEP)
        : options;
  }

  /** Reads a specification or a state space, and adds the names of its actions to a set. */
  static Source read(Input input, ModelOptions options, Set<String> names, Settings settings) {
    if (!SpecificationFiles.holdsOne(input)) {
      return options.stateSpace(input, names, settings);
    }
    WholeText init = options.init();
    String name = init == null ? input.name() : init.string().strip().replaceAll("\\s+", " ");
    return new Source(options.specification(input, names, settings), name);
  }

  static WholeText process(String text) {
    return WholeText.of("<init>", text);
  }

  /** Returns a handler that reads with these options, and refuses them for what is no model. */
  static FileHandler appliedTo(FileHandler handler, Arguments arguments) {
    for (Option option : List.of(HIDE, KEEP, INIT, HIDDEN)) {
      if (arguments.has(option) && handler instanceof ModelFiles) {
        return new ModelFiles(of(arguments));
      } else if (arguments.has(option) && handler instanceof SpecificationFiles) {
        return new SpecificationFiles(of(arguments));
      } else if (arguments.has(option)) {
        throw new UsageException(
            option.name() + " is not for " + handler.reads().get(0).holds(), "Leave it out.");
      }
    }
    return handler;
  }

  private static Set<String> names(List<String> lists) {
    Set<String> names = new HashSet<>();
    for (String list : lists) {
      for (String name : list.split(",", -1)) {
        names.add(name.strip());
      }
    }
    names.remove("");
    return names;
  }
}
