package org.paritykit.cli.command;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.bes.files.SystemFiles;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.lts.files.Source;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Characters;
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
  static final Option SET =
      Option.valued("--set", "NAME=VALUE", "A value in place of the equation of a constant.")
          .repeated();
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
    ModelOptions options =
        new ModelOptions(init, constants(arguments), null, arguments.value(HIDDEN).orElse(null));
    return arguments.has(option)
        ? options.withHiding(names(arguments.all(option)), option == KEEP)
        : options;
  }

  /** Returns the value that {@code --set} gives each constant. */
  static Map<String, String> constants(Arguments arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : arguments.all(SET)) {
      int equals = assignment.indexOf('=');
      String name = assignment.substring(0, Math.max(0, equals)).strip();
      if (name.isEmpty()) {
        throw new UsageException(
            "--set needs NAME=VALUE, not " + Characters.quote(assignment),
            "For example: --set N=3");
      }
      if (values.put(name, assignment.substring(equals + 1)) != null) {
        throw new UsageException(
            "--set gives " + Characters.quote(name) + " two values", "Leave one out.");
      }
    }
    return values;
  }

  /**
   * Returns the options for one of two models, without the constants that are only the other's. One
   * that neither has is left for a specification to refuse.
   */
  static ModelOptions beside(Input other, Input own, ModelOptions options, Settings settings) {
    if (options.constants().isEmpty() || own.equals(other)) {
      return options;
    }
    if (!SpecificationFiles.holdsOne(own) && SpecificationFiles.holdsOne(other)) {
      return options.withConstants(Map.of());
    }
    Set<String> foreign = new HashSet<>(SpecificationFiles.dataNames(other, settings));
    foreign.removeAll(SpecificationFiles.dataNames(own, settings));
    Map<String, String> constants = new LinkedHashMap<>(options.constants());
    constants.keySet().removeAll(foreign);
    return options.withConstants(constants);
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
    for (Option option : List.of(HIDE, KEEP, INIT, HIDDEN, SET)) {
      if (arguments.has(option) && option == SET && handler instanceof SystemFiles) {
        return new SystemFiles(constants(arguments));
      } else if (arguments.has(option) && handler instanceof ModelFiles) {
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

  static Set<String> names(List<String> lists) {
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
