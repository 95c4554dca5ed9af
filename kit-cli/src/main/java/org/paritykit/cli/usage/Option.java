package org.paritykit.cli.usage;

import java.util.List;

/** An option of a command. Each is a constant, and is told from the others by identity. */
public final class Option {
  private final List<String> names;
  private final String label;
  private final String description;
  private final List<String> choices;
  private final boolean repeatable;

  private Option(
      List<String> names,
      String label,
      String description,
      List<String> choices,
      boolean repeatable) {
    this.names = names;
    this.label = label;
    this.description = description;
    this.choices = choices;
    this.repeatable = repeatable;
  }

  /** Returns an option without a value. */
  public static Option flag(String name, String description) {
    return valued(name, "", description);
  }

  /** Returns an option with one value, which the help calls {@code label}. */
  public static Option valued(String name, String label, String description) {
    return new Option(List.of(name), label, description, List.of(), false);
  }

  /** Returns this option with a one-letter name too. */
  public Option orShort(String shortName) {
    return new Option(List.of(shortName, name()), label, description, choices, repeatable);
  }

  /** Returns this option with only these values allowed. */
  public Option among(List<String> allowed) {
    return new Option(names, label, description, allowed, repeatable);
  }

  /** Returns this option, allowed any number of times. */
  public Option repeated() {
    return new Option(names, label, description, choices, true);
  }

  /** Returns the long name, with its dashes. */
  public String name() {
    return names.get(names.size() - 1);
  }

  public List<String> names() {
    return names;
  }

  public String label() {
    return label;
  }

  /** Returns the sentences for the help, which list the choices unless the label does. */
  public String description() {
    return choices.isEmpty() || label.contains("|")
        ? description
        : description + " One of " + String.join(", ", choices) + ".";
  }

  List<String> choices() {
    return choices;
  }

  public boolean isFlag() {
    return label.isEmpty();
  }

  boolean isRepeatable() {
    return repeatable;
  }
}
