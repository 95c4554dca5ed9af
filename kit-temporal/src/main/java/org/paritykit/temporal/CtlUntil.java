package org.paritykit.temporal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;

/**
 * Settles what the brackets after A or E hold. In CTL the U of {@code E[a && b U c]} is the
 * outermost operator, while in CTL*, as in LTL, it binds more tightly than {@code &&}. Square
 * brackets that can be read as CTL are; all else is CTL*. Where that matters, a warning says so.
 */
final class CtlUntil {
  private static final int LONGEST_SIDE = 60;
  private static final int MOST_WARNINGS = 20;

  private final WholeText text;
  private final List<Diagnostic> warnings;

  CtlUntil(WholeText text, List<Diagnostic> warnings) {
    this.text = text;
    this.warnings = warnings;
  }

  TemporalFormula<String> read(OperatorChain chain, boolean isSquare) {
    List<Integer> untils = chain.untils();
    if (untils.isEmpty() || untils.size() == chain.operators.size()) {
      return chain.grouped();
    }
    int until = untils.get(0);
    boolean canBeCtl =
        untils.size() == 1
            && chain.operands.stream().allMatch(operand -> operand.formula().isStateFormula());
    if ((isSquare || canBeCtl) && warnings.size() < MOST_WARNINGS) {
      warn(chain, until, isSquare && canBeCtl);
    }
    return isSquare && canBeCtl ? chain.splitAt(until) : chain.grouped();
  }

  private void warn(OperatorChain chain, int until, boolean isReadAsCtl) {
    String operator = chain.operators.get(until).symbol;
    String ctl =
        side(chain, 0, until)
            + " "
            + operator
            + " "
            + side(chain, until + 1, chain.operators.size());
    String ctlStar = withUntilsInBrackets(chain);
    warnings.add(
        new Diagnostic(
            text.locate(chain.operands.get(0).start()),
            isReadAsCtl
                ? "this is read as " + ctl + ", as in CTL, where " + operator + " is outermost"
                : "this is read as "
                    + ctlStar
                    + ", as in CTL*, where "
                    + operator
                    + " binds tightly",
            "Write those brackets to say so, or else write "
                + (isReadAsCtl ? ctlStar : ctl)
                + "."));
  }

  private String side(OperatorChain chain, int first, int last) {
    String side = written(chain.operands.get(first).start(), chain.operands.get(last).end());
    return first == last ? side : "(" + side + ")";
  }

  private String withUntilsInBrackets(OperatorChain chain) {
    StringBuilder shown = new StringBuilder();
    int first = 0;
    for (int index = 0; index < chain.operators.size(); index++) {
      TemporalOperator operator = chain.operators.get(index);
      if (!operator.isTemporal()) {
        int gapStart = chain.operands.get(index).end();
        int gapEnd = chain.operands.get(index + 1).start();
        shown.append(side(chain, first, index)).append(' ');
        shown.append(written(gapStart, gapEnd)).append(' ');
        first = index + 1;
      }
    }
    shown.append(side(chain, first, chain.operators.size()));
    return Ascii.truncate(shown, 3 * LONGEST_SIDE, " ...");
  }

  private String written(int start, int end) {
    String oneLine =
        CharMatcher.whitespace().trimAndCollapseFrom(text.string().substring(start, end), ' ');
    return Characters.harmless(Ascii.truncate(oneLine, LONGEST_SIDE, " ..."));
  }
}
