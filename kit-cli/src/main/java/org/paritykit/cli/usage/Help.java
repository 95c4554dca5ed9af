package org.paritykit.cli.usage;

import java.util.ArrayList;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help of the program and of its commands, and their completion for the shell. */
public final class Help {
  /** What the program is for. */
  public static final String PURPOSE =
      "Checks, reduces and compares models, solves equation systems and games, and makes controllers.";

  /** The meaning of each exit code, at its index. */
  public static final List<String> EXIT_CODES =
      List.of(
          "Answered, whatever the verdict.",
          "--expect was not met, or a solution is invalid.",
          "Wrong usage, bad input, or an output that cannot be written.",
          "Out of time or memory, or past a limit.",
          "A bug in ParityKit.");

  private Help() {}

  /** Returns the help of one command. */
  public static String of(Syntax syntax, boolean coloured) {
    CommandSpec command = Picocli.specification(syntax);
    command.usageMessage().sectionMap().remove(UsageMessageSpec.SECTION_KEY_PARAMETER_LIST);
    command
        .usageMessage()
        .customSynopsis(syntax.synopsis())
        .description(syntax.description().toArray(String[]::new))
        .optionListHeading("%nOptions:%n");
    return render(command, syntax.examples(), coloured);
  }

  /** Returns the help of the whole program. */
  public static String overview(List<Syntax> commands, boolean coloured) {
    CommandSpec program = program(commands);
    program
        .usageMessage()
        .customSynopsis("paritykit COMMAND [ARGUMENT...]")
        .description(
            PURPOSE, "'paritykit COMMAND --help' tells more; '-' names standard input or output.")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .exitCodeListHeading("%nExit codes:%n");
    List<String> codes = new ArrayList<>();
    for (String meaning : EXIT_CODES) {
      codes.add(codes.size() + ":" + meaning);
    }
    program
        .usageMessage()
        .exitCodeList(UsageMessageSpec.keyValuesMap(codes.toArray(String[]::new)));
    List<String> examples = commands.stream().map(syntax -> syntax.examples().get(0)).toList();
    return render(program, examples, coloured);
  }

  /** Returns a script that makes Bash and Zsh complete commands, options and values. */
  public static String completion(List<Syntax> commands) {
    return AutoComplete.bash("paritykit", new CommandLine(program(commands)));
  }

  private static CommandSpec program(List<Syntax> commands) {
    CommandSpec program = CommandSpec.create().name("paritykit").addOption(Picocli.helpOption());
    program.addOption(
        OptionSpec.builder("-V", "--version").description("Show the version.").build());
    for (Syntax syntax : commands) {
      CommandSpec command = Picocli.specification(syntax);
      command.usageMessage().description(syntax.description().get(0));
      program.addSubcommand(syntax.name(), command);
    }
    return program;
  }

  /** Examples are added unwrapped, so that they can be pasted. */
  private static String render(CommandSpec command, List<String> examples, boolean coloured) {
    command.usageMessage().sortOptions(false).longOptionsMaxWidth(24).width(100);
    String usage =
        new CommandLine(command).setSeparator(" ").getUsageMessage(coloured ? Ansi.ON : Ansi.OFF);
    StringBuilder text = new StringBuilder(usage.replace(System.lineSeparator(), "\n"));
    text.append("\nExamples:");
    for (String example : examples) {
      text.append("\n  paritykit ").append(example);
    }
    return text.toString();
  }
}
