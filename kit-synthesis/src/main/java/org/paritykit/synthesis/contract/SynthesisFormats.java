package org.paritykit.synthesis.contract;

import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;

/** The formats in which a specification for synthesis is read. */
public final class SynthesisFormats {
  private static final String KIND = "a specification for synthesis";

  public static final Format TLSF =
      new Format(KIND, "", "tlsf") {
        @Override
        public boolean recognises(Head head) {
          return firstWord(head).equals("INFO") && head.token().equals("{");
        }
      };

  public static final Format HOA =
      new Format(KIND, "", "ehoa", "hoa") {
        @Override
        public boolean recognises(Head head) {
          return firstWord(head).equals("HOA") && head.token().equals(":");
        }
      };

  private SynthesisFormats() {}

  /** Passes the comments in the style of C, which both formats have. */
  private static String firstWord(Head head) {
    int open = 0;
    String token = head.token();
    for (; !token.isEmpty() && (open > 0 || token.equals("/")); token = head.token()) {
      int change =
          token.equals("/") && head.peek().equals("*")
              ? 1
              : token.equals("*") && head.peek().equals("/") ? -1 : 0;
      open += change;
      if (change != 0) {
        head.token();
      }
    }
    return token;
  }
}
