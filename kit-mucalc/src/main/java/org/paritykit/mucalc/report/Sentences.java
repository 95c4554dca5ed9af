package org.paritykit.mucalc.report;

import com.google.common.base.Joiner;
import java.util.List;
import org.paritykit.model.report.page.Figures;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.product.JudgedLoop;
import org.paritykit.mucalc.product.UnlistedProof;
import org.paritykit.mucalc.product.UnminimisedSteps;

/** What the page says of an explanation and its parts. */
final class Sentences {
  private static final int LONGEST_QUOTE = 60;

  private Sentences() {}

  static String summary(Explanation explanation) {
    if (explanation instanceof Explanation.Lasso lasso) {
      return summary(lasso);
    }
    if (explanation instanceof Explanation.Tree tree) {
      if (tree.stem() instanceof UnlistedProof<?> proof) {
        return proof.sentence();
      }
      return ("The proof covers " + Figures.count(tree.stateCount(), "state"))
          + (" and " + Figures.count(tree.transitionCount(), "transition"))
          + (tree.stem().isEmpty() ? "." : ", and branches after " + steps(tree.stem()) + ".");
    }
    Explanation.Trace trace = (Explanation.Trace) explanation;
    if (trace.steps().isEmpty()) {
      return "The initial state itself shows why.";
    }
    String length = " trace that shows why has " + steps(trace.steps());
    return trace.isShortest()
        ? "A shortest" + length + "."
        : "A" + length + "; " + UnminimisedSteps.ADVICE + ".";
  }

  private static String summary(Explanation.Lasso lasso) {
    String run = "A run that shows why has ";
    if (lasso.loop().isEmpty()) {
      return (lasso.stem().isEmpty() ? "A" : run + steps(lasso.stem()) + ", and then a")
          + " fixpoint comes back to itself without a step.";
    }
    return run
        + (lasso.stem().isEmpty() ? "" : steps(lasso.stem()) + ", and then ")
        + ("a loop of " + steps(lasso.loop()) + " that repeats for ever.")
        + (lasso.loop() instanceof JudgedLoop<?> loop ? " " + loop.sentence() : "");
  }

  /** Says why the loop decides the verdict. */
  static String ending(Explanation.Lasso lasso) {
    Claim fixpoint = lasso.fixpoint();
    if (lasso.loop().isEmpty()) {
      return claim(fixpoint) + " It comes back to itself without a step.";
    }
    if (lasso.loop() instanceof JudgedLoop<?> loop && !loop.isFair()) {
      return claim(fixpoint) + " " + loop.sentence();
    }
    return claim(fixpoint)
        + " On this loop it "
        + (fixpoint.holds() ? "may go on for ever, and does." : "must end, and never does.");
  }

  static String conclusion(Reason reason) {
    int cases = reason.cases().size() + reason.omittedCases();
    return claim(reason.conclusion())
        + switch (reason.ground()) {
          case CONSTANT -> "";
          case DEADLOCK -> " The state has no transitions: a deadlock.";
          case NO_MATCH -> " No transition of the state matches.";
          case CASES ->
              (" There are " + Figures.count(cases, "case"))
                  + (reason.omittedCases() == 0 ? "." : "; " + reason.cases().size() + " follow.");
          case REPEATED -> " The walk has been here before.";
          case ABRIDGED -> " The walk leaves out why.";
        };
  }

  static String claim(Claim claim) {
    String text = claim.subformula();
    boolean isQuoted = text.length() <= LONGEST_QUOTE && text.indexOf('\n') < 0;
    return (claim.partway() ? "The rest of " : "")
        + (isQuoted ? text : claim.partway() ? "the marked part" : "The marked part")
        + (" " + outcome(claim))
        + (claim.values().isEmpty() ? "." : ", with " + values(claim) + ".");
  }

  static String outcome(Claim claim) {
    return claim.holds() ? "holds" : "fails";
  }

  static String values(Claim claim) {
    return Joiner.on(", ").withKeyValueSeparator(" = ").join(claim.values());
  }

  private static String steps(List<TraceStep> steps) {
    return Figures.count(steps.size(), "step");
  }
}
