package org.paritykit.mucalc;

import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * A small specification, the same for each seed, whose processes have many variables and hand them
 * on in many ways. It has sets, functions, lists, shadowed names and terms without a value.
 */
final class RandomRegisters {
  private static final String HEADER =
      """
      act a, b, c, s, r: Nat; a, b, t; s, r, c: Set(Nat); s, r, c: Bool -> Nat;
      map unknown: Nat -> Bool; eqn unknown(0) = true; unknown(1) = false;
      """;
  private static final String PARAMETERS = "(x, y: Nat, l: List(Nat), g: Set(Nat), f: Bool -> Nat)";

  private final SplittableRandom random;
  private final boolean mayFail;

  private RandomRegisters(long seed) {
    random = new SplittableRandom(seed);
    mayFail = random.nextInt(4) == 0;
  }

  static String text(long seed) {
    return new RandomRegisters(seed).specification();
  }

  private String specification() {
    StringBuilder text = new StringBuilder(HEADER);
    for (int process = 0; process < 3; process++) {
      StringJoiner body =
          new StringJoiner("\n  + ", "proc P" + process + PARAMETERS + " = ", ";\n");
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        body.add("(" + summand(process) + ")");
      }
      text.append(body);
    }
    text.append("proc Twice(y: Nat) = a(y) . b(y) + t;\n");
    text.append("proc Swap(y, x: Nat) = P0(x, y, [], {}, lambda v: Bool. y);\n");
    StringJoiner parts = new StringJoiner(" || ");
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      String start = "P" + random.nextInt(3) + "(0, 1, [], {}, lambda v: Bool. 0)";
      parts.add(pick("#", "#", "#", "hide({t, b}, #)").replace("#", start));
    }
    String closed =
        pick(
            "allow({a, b, c, t}, comm({s|r -> c}, #))",
            "hide({c}, allow({a, b, c, t, s}, comm({s|r -> c}, #)))",
            "allow({a, b, c, t, s, a|c}, comm({s|r|r -> c}, #))");
    return text + "init " + closed.replace("#", parts.toString()) + ";\n";
  }

  private String summand(int process) {
    String step =
        switch (random.nextInt(12)) {
          case 0 -> "sum x: Nat. r(x) . " + next();
          case 1 -> "sum y: Nat. (y < 2) -> " + action() + " . " + next();
          case 2 -> "sum g: Set(Nat). r(g) . " + next();
          case 3 -> "sum f: Bool -> Nat. r(f) . " + next();
          case 4 -> "sum x: Nat. r(x) . sum y: Nat. (y == x) -> " + action() + " . " + next();
          case 5 -> process < 2 ? call(process + 1) + pick("", "", " . delta") : action();
          case 6 -> "Twice(" + number() + ") . " + next();
          default -> action() + " . " + next();
        };
    return random.nextInt(3) == 0 ? condition() + " -> (" + step + ")" : step;
  }

  private String next() {
    return switch (random.nextInt(10)) {
      case 0 -> "(" + condition() + " -> " + call(0) + " <> " + call(0) + ")";
      case 1 -> action() + " . " + call(0);
      case 2 -> "Swap(" + number() + ", " + number() + ")";
      case 3 -> "(a(x) || b(y)) . " + call(0);
      default -> call(0);
    };
  }

  private String call(int first) {
    return "P%d(%s, %s, %s, %s, %s)"
        .formatted(
            random.nextInt(first, 3),
            pick("x", number()),
            pick("y", number()),
            pick("l", "l", "l", "[]", "[" + number() + "]"),
            pick("g", "g", "g", "g + {x mod 2}", "g - {y}"),
            pick("f", "f", "f", "f", "f[true -> x mod 2]"));
  }

  private String action() {
    return pick("a(#)", "a(#)", "b(#)", "s(#)", "s(#)", "s(g)", "s(f)", "t", "tau", "r(#)")
        .replace("#", number());
  }

  private String number() {
    return mayFail && random.nextInt(12) == 0
        ? "head(l)"
        : pick("x", "y", "x", "y", "0", "(x + 1) mod 3", "#l", "f(y == 0)");
  }

  private String condition() {
    return mayFail && random.nextInt(4) == 0
        ? "unknown(x)"
        : pick("(x == y)", "(x < 2)", "(y != 0)", "(l != [])", "(x in g)", "(f(true) == 0)");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
