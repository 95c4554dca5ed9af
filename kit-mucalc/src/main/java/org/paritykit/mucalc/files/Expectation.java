package org.paritykit.mucalc.files;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** The verdict that a property should have, as a line {@code % expect: false} in its text. */
public final class Expectation {
  private static final String LINE = "(?imU)^\\h*%+\\h*(expect\\h*:\\h*(\\w*))";

  private Expectation() {}

  /** Tells whether a text has such a line. */
  public static boolean isIn(String text) {
    return text.indexOf('%') >= 0 && Pattern.compile(LINE).matcher(text).find();
  }

  /**
   * Returns the verdict that a text expects, and warns of such a line that names none.
   *
   * @throws InputException if it expects both
   */
  public static Optional<Boolean> in(WholeText text, Settings settings) {
    Optional<Boolean> expected = Optional.empty();
    if (text.string().indexOf('%') < 0) {
      return expected;
    }
    for (Matcher line = Pattern.compile(LINE).matcher(text.string()); line.find(); ) {
      Span span = new Span(text, line.start(1), line.end(1));
      boolean verdict = line.group(2).equalsIgnoreCase("true");
      if (!verdict && !line.group(2).equalsIgnoreCase("false")) {
        settings.warn(
            new Diagnostic(
                span.location(),
                "this expectation is neither true nor false, and so a mere comment",
                "Write '% expect: true' or '% expect: false'."));
      } else if (expected.orElse(verdict) != verdict) {
        throw span.error("an earlier line expects " + !verdict, "Keep one of the two.");
      } else {
        expected = Optional.of(verdict);
      }
    }
    return expected;
  }
}
