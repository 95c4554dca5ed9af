package org.paritykit.mucalc.explanation;

import java.util.Map;

/** The small pieces of an explanation's text. What users wrote is kept to one harmless line. */
final class Phrases {
  private static final int LONGEST_LABEL = 200;
  private static final int LONGEST_VALUE = 80;
  private static final String ELLIPSIS = " ...";

  private Phrases() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a step without its source, as in {@code --a--> 1}. */
  static String arrow(TraceStep step) {
    return " --" + label(step) + "--> " + step.target().id();
  }

  static String label(TraceStep step) {
    return abridge(step.label(), LONGEST_LABEL);
  }

  static String state(State state) {
    return "state " + state.id() + name(state);
  }

  /** Returns a state's name in brackets, after a blank, or nothing if it has none. */
  static String name(State state) {
    return state.name().isEmpty() ? "" : " (" + abridge(state.name(), LONGEST_VALUE) + ")";
  }

  /** Returns a claim without its state, as in {@code <a(n)>true fails with n = 1}. */
  static String claim(Claim claim, int longest) {
    return (claim.partway() ? "the rest of " : "")
        + subformula(claim, longest)
        + (claim.holds() ? " holds" : " fails")
        + values(claim);
  }

  static String subformula(Claim claim, int longest) {
    return abridge(oneLine(claim.subformula(), longest + 1), longest);
  }

  static String values(Claim claim) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> value : claim.values().entrySet()) {
      text.append(text.isEmpty() ? " with " : ", ").append(value.getKey()).append(" = ");
      text.append(abridge(value.getValue(), LONGEST_VALUE));
    }
    return text.toString();
  }

  /** Tells whether two claims are about the same text with the same values. */
  static boolean sameSubject(Claim one, Claim other) {
    return one.start() == other.start()
        && one.end() == other.end()
        && one.values().equals(other.values());
  }

  /** Tells whether a reason ends in a plain {@code true} or {@code false}, not worth a mention. */
  static boolean endsInLiteral(Reason reason) {
    String text = reason.conclusion().subformula();
    return reason.ground() == Reason.Ground.CONSTANT
        && (text.equals("true") || text.equals("false"));
  }

  /** Drops comments and joins lines, until the result has about {@code enough} characters. */
  private static String oneLine(String text, int enough) {
    StringBuilder line = new StringBuilder();
    boolean quoted = false;
    for (int index = 0; index < text.length() && line.length() <= enough; index++) {
      char next = text.charAt(index);
      quoted ^= next == '"';
      boolean comment = !quoted && (next == '%' || text.startsWith("//", index));
      int lineEnd = comment ? text.indexOf('\n', index) : -1;
      if (lineEnd >= 0) {
        index = lineEnd - 1;
      } else if (quoted || !Character.isWhitespace(next)) {
        line.append(next);
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString().strip();
  }

  static String abridge(String text, int longest) {
    int end = text.length() <= longest ? text.length() : longest - ELLIPSIS.length();
    if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
      end--;
    }
    StringBuilder kept = new StringBuilder();
    for (int index = 0; index < end; index++) {
      char next = text.charAt(index);
      if (Character.isISOControl(next)) {
        kept.append(next < 16 ? "\\x0" : "\\x").append(Integer.toHexString(next));
      } else {
        kept.append(next);
      }
    }
    return end < text.length() ? kept.toString().stripTrailing() + ELLIPSIS : kept.toString();
  }
}
