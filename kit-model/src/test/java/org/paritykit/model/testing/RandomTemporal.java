package org.paritykit.model.testing;

import java.util.List;
import java.util.Random;

/** The text of random temporal formulas. */
public final class RandomTemporal {
  private static final List<String> BINARY =
      List.of("&&", "||", "->", "<->", "xor", "&&", "||", "U", "U", "W", "R", "M");

  private final Random random;
  private final List<String> atoms;

  public RandomTemporal(long seed, String... atoms) {
    this.random = new Random(seed * 0x9e3779b97f4a7c15L);
    this.atoms = List.of(atoms);
  }

  private String any(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** Returns a formula of LTL with so many operators. */
  public String ltl(int size) {
    return path(size, List.of("!", "X", "F", "G", "F", "G", "G F", "F G"));
  }

  /** Returns a formula of CTL*, much of which is in CTL. */
  public String ctl(int size) {
    return any(List.of("A ", "E ", "!A ", "AG ", "EF "))
        + path(size, List.of("!", "X", "F", "G", "A", "E", "AG", "EF", "AF", "EG", "AX", "EX"));
  }

  private String path(int size, List<String> unary) {
    if (size == 0) {
      return random.nextInt(25) == 0 ? any(List.of("true", "false")) : any(atoms);
    }
    if (random.nextInt(5) < 2) {
      return "(" + any(unary) + " " + path(size - 1, unary) + ")";
    }
    int left = random.nextInt(size);
    return "(" + path(left, unary) + " " + any(BINARY) + " " + path(size - 1 - left, unary) + ")";
  }
}
