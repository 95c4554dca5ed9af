package org.paritykit.cli.command;

import org.paritykit.cli.usage.Arguments;
import org.paritykit.model.frontend.FileHandler;
import java.util.HashSet;
import org.paritykit.lts.label.Hiding;
import java.util.List;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.cli.usage.Option;
import java.util.Set;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.text.WholeText;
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
    return new ModelOptions(
        arguments.has(INIT) ? process(arguments.all(INIT).get(0)) : null,
        arguments.has(option) ? new Hiding(names(arguments.all(option)), option == KEEP) : null,
        arguments.value(HIDDEN).orElse(null));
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
