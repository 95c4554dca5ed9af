package org.paritykit.model.report.page;

import java.math.BigInteger;
import java.util.Locale;

/** Numbers as a page spells them. */
public final class Figures {
  private Figures() {}

  /** Returns a number with its thousands set apart. */
  public static String of(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String of(BigInteger number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Returns a number and a noun whose plural ends in s. */
  public static String count(long number, String noun) {
    return of(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
