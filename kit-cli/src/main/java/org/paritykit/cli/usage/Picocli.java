package org.paritykit.cli.usage;

import java.io.File;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.usage.Arguments.Entry;
import org.paritykit.model.io.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Hands a syntax to picocli, which parses every form of call. */
final class Picocli {
  private Picocli() {}

  /** Returns the arguments, or nothing if the call asks for help. */
  static Optional<List<Entry>> parse(Syntax syntax, List<String> words) {
    ParseResult result;
    try {
      result =
          new CommandLine(specification(syntax))
              .setExpandAtFiles(false)
              .parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw explain(e, syntax);
    }
    return result.isUsageHelpRequested() ? Optional.empty() : Optional.of(entries(syntax, result));
  }

  static CommandSpec specification(Syntax syntax) {
    CommandSpec command = CommandSpec.create().name(syntax.name());
    for (Option option : syntax.options()) {
      command.addOption(specification(option));
    }
    command.addOption(helpOption());
    // The type only makes the shell complete file names.
    return command.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(File.class)
            .paramLabel("FILE")
            .index("0..*")
            .arity("0..1")
            .build());
  }

  static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static OptionSpec specification(Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names().toArray(String[]::new)).description(option.description());
    if (option.isFlag()) {
      return spec.type(boolean.class).arity("0").build();
    }
    Class<?> type = option.label().startsWith("FILE") ? File.class : String.class;
    spec.paramLabel(option.label()).hideParamSyntax(true).arity("1");
    if (!option.choices().isEmpty()) {
      spec.completionCandidates(option.choices());
    }
    return spec.type(option.isRepeatable() ? List.class : type).auxiliaryTypes(type).build();
  }

  private static List<Entry> entries(Syntax syntax, ParseResult result) {
    IdentityHashMap<ArgSpec, Iterator<String>> values = new IdentityHashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (ArgSpec matched : result.matchedArgs()) {
      Option option =
          matched instanceof OptionSpec named ? PlainCall.find(syntax, named.longestName()) : null;
      Iterator<String> left =
          values.computeIfAbsent(matched, spec -> spec.originalStringValues().iterator());
      entries.add(new Entry(option, option != null && option.isFlag() ? "" : left.next()));
    }
    return entries;
  }

  private static UsageException explain(ParameterException error, Syntax syntax) {
    String seeHelp = "See 'paritykit " + syntax.name() + " --help'.";
    if (error instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> names = syntax.options().stream().map(Option::name).toList();
      return new UsageException(
          syntax.name() + " has no option '" + word + "'", Spelling.hint(word, names) + seeHelp);
    }
    if (error instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return new UsageException(option.longestName() + " is given twice", "Give it once.");
    }
    if (error instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return new UsageException(option.longestName() + " needs " + option.paramLabel(), seeHelp);
    }
    return new UsageException(String.valueOf(error.getMessage()), seeHelp);
  }
}
