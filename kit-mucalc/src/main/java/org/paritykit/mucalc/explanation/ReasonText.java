package org.paritykit.mucalc.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a reason as a line, and its cases as indented lines below it. */
final class ReasonText {
  private static final int LONGEST_FIRST_QUOTE = 200;
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_STEPS = 8;

  private ReasonText() {}

  /** Writes a reason on its own, after some words that lead up to it. */
  static void append(StringBuilder text, String indent, String opening, Reason reason) {
    text.append(indent).append(opening);
    appendRest(text, indent, reason, null);
  }

  private static void appendRest(
      StringBuilder text, String indent, Reason reason, @Nullable Claim parent) {
    int longest = parent == null ? LONGEST_FIRST_QUOTE : LONGEST_QUOTE;
    text.append(
        reason.steps().isEmpty()
            ? withoutSteps(reason, longest)
            : withSteps(reason, parent, longest));
    boolean isSentence =
        indent.isEmpty() && !ground(reason).endsWith(".") && reason.cases().isEmpty();
    text.append(ground(reason)).append(isSentence ? ".\n" : "\n");
    String inner = indent + "  ";
    for (Reason each : reason.cases()) {
      text.append(inner).append("- ");
      appendRest(text, inner, each, reason.conclusion());
    }
    if (reason.omittedCases() > 0) {
      text.append(inner).append("- and ");
      text.append(Phrases.count(reason.omittedCases(), "more case")).append('\n');
    }
  }

  private static String withoutSteps(Reason reason, int longest) {
    boolean same =
        Phrases.sameSubject(reason.claim(), reason.conclusion()) || Phrases.endsInLiteral(reason);
    return same
        ? Phrases.claim(reason.claim(), longest)
        : Phrases.claim(reason.claim(), LONGEST_QUOTE)
            + ", since "
            + Phrases.claim(reason.conclusion(), longest);
  }

  private static String withSteps(Reason reason, @Nullable Claim parent, int longest) {
    boolean goesOn = parent != null && Phrases.sameSubject(parent, reason.claim());
    StringBuilder line = new StringBuilder();
    line.append(goesOn ? "" : Phrases.claim(reason.claim(), longest) + ": ");
    List<Step> steps = reason.steps();
    int own = stepsOfFirstModality(steps);
    line.append(run(steps.subList(0, own)));
    if (own < steps.size()) {
      line.append(", where ").append(Phrases.claim(steps.get(own).claim(), LONGEST_QUOTE));
      line.append(": ").append(run(steps.subList(own, steps.size())));
    }
    Claim conclusion = reason.conclusion();
    if (Phrases.endsInLiteral(reason)) {
      return line.toString();
    }
    if (goesOn && own == steps.size() && Phrases.sameSubject(reason.claim(), conclusion)) {
      line.append(conclusion.partway() ? ", where the rest of it" : ", where it");
      return line.append(conclusion.holds() ? " holds" : " fails").append(" too").toString();
    }
    return line.append(", where ").append(Phrases.claim(conclusion, LONGEST_QUOTE)).toString();
  }

  private static int stepsOfFirstModality(List<Step> steps) {
    int count = 1;
    while (count < steps.size()
        && Phrases.sameSubject(steps.get(0).claim(), steps.get(count).claim())) {
      count++;
    }
    return count;
  }

  private static String run(List<Step> steps) {
    StringBuilder run = new StringBuilder().append(steps.get(0).source().id());
    int skipped = steps.size() <= MOST_STEPS ? 0 : steps.size() - MOST_STEPS / 2;
    for (int index = 0; index < steps.size(); index++) {
      if (skipped > 0 && index == MOST_STEPS / 4) {
        index += skipped;
        run.append(" ... ").append(skipped).append(" steps ... ");
        run.append(steps.get(index).source().id());
      }
      run.append(Phrases.arrow(steps.get(index)));
    }
    return run.toString();
  }

  private static String ground(Reason reason) {
    return switch (reason.ground()) {
      case CONSTANT -> "";
      case DEADLOCK -> ": the state has no transitions (a deadlock)";
      case NO_MATCH -> ": no transition of the state matches";
      case CASES -> ":";
      case REPEATED -> " (see above)";
      case ABRIDGED -> " ...";
    };
  }
}
