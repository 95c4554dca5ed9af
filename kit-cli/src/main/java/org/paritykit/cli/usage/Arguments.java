package org.paritykit.cli.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Spelling;

/** The options and operands of one call, in the order in which they were given. */
public final class Arguments {
  /**
   * One argument.
   *
   * @param option null for an operand
   * @param value empty for a flag
   */
  public record Entry(@Nullable Option option, String value) {}

  private final List<Entry> entries;

  private Arguments(List<Entry> entries) {
    this.entries = entries;
  }

  /**
   * Parses what follows the command's name.
   *
   * @return nothing if the call asks for help
   * @throws UsageException if the call does not fit the syntax
   */
  public static Optional<Arguments> parse(Syntax syntax, List<String> words) {
    Optional<List<Entry>> entries = PlainCall.parse(syntax, words);
    if (entries.isEmpty()) {
      entries = Picocli.parse(syntax, words);
    }
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    Arguments arguments = new Arguments(entries.get());
    arguments.checkChoices();
    arguments.checkOperands(syntax);
    return Optional.of(arguments);
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<String> operands() {
    return all(null);
  }

  public boolean has(Option option) {
    return !all(option).isEmpty();
  }

  public Optional<String> value(Option option) {
    List<String> values = all(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  /** Returns every value of an option. */
  public List<String> all(@Nullable Option option) {
    List<String> values = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.option() == option) {
        values.add(entry.value());
      }
    }
    return values;
  }

  /** Returns an option's value as a whole number between two bounds, or else a default. */
  public long number(Option option, long least, long most, long otherwise) {
    return has(option) ? number(option.name(), all(option).get(0), least, most) : otherwise;
  }

  /** Reads a whole number between two bounds, or says what {@code subject} needs. */
  public static long number(String subject, String text, long least, long most) {
    String needs = subject + " needs a whole number";
    long number;
    try {
      number = Long.parseLong(text);
    } catch (NumberFormatException notANumber) {
      throw new UsageException(needs + " up to " + most + ", not '" + text + "'", "");
    }
    if (number < least || number > most) {
      throw new UsageException(needs + " from " + least + " to " + most + ", not " + text, "");
    }
    return number;
  }

  private void checkChoices() {
    for (Entry entry : entries) {
      Option option = entry.option();
      if (option != null && !option.choices().isEmpty()) {
        choose(option.name() + " value", entry.value(), option.choices());
      }
    }
  }

  private void checkOperands(Syntax syntax) {
    List<String> operands = operands();
    String usage = "Usage: " + syntax.synopsis();
    if (operands.size() < syntax.fewestOperands()) {
      throw new UsageException(syntax.name() + " needs " + syntax.operands(), usage);
    }
    if (operands.size() > syntax.mostOperands()) {
      String extra = operands.get(syntax.mostOperands());
      throw new UsageException("'" + extra + "' is one argument too many", usage);
    }
  }

  /**
   * Returns the choice that a word names.
   *
   * @throws UsageException with a suggestion, if it is none of them
   */
  public static <T> T choose(String kind, String word, List<T> choices) {
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      if (choice.toString().equals(word)) {
        return choice;
      }
      names.add(choice.toString());
    }
    throw new UsageException(
        "unknown " + kind + " '" + word + "'",
        Spelling.hint(word, names) + "Choose from " + String.join(", ", names) + ".");
  }
}
