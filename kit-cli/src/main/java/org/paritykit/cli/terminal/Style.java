package org.paritykit.cli.terminal;

/** The colours of a terminal, by what they mean. */
public enum Style {
  GOOD("1;32"),
  BAD("1;31"),
  DOUBTFUL("1;33"),
  ASIDE("2");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  String paint(String text) {
    return "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
