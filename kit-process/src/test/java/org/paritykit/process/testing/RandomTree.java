package org.paritykit.process.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.process.step.Semantics;

/** A finite specification of nested subsystems, the same for each seed. Few of its leaves end. */
public final class RandomTree {
  private static final List<String> NAMES = List.of("s", "r", "c", "t", "u");
  private static final int PROCESSES = 4;

  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();
  private int subsystems;

  public RandomTree(long seed) {
    random = new SplittableRandom(seed);
    text.append("act s, r, c, t, u; s, r, c, t, u: Nat;\n");
    for (int process = 0; process < PROCESSES; process++) {
      StringJoiner summands = new StringJoiner(" + ", "proc P" + process + "(n: Nat) = ", ";\n");
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        summands.add(summand("P" + process));
      }
      text.append(summands);
    }
    String whole = network(2 + random.nextInt(5));
    String closed =
        pick(
            "allow({s, c, t, u, c|t, c|c}, comm({s|r -> c}, #))",
            "allow({c, t, u, t|u}, comm({s|r|r -> c}, #))",
            "block({r, s}, comm({s|r -> c}, #))",
            "block({r}, comm({s|r -> c, t|t -> u}, #))",
            "hide({c}, block({r, t}, comm({s|r|t -> c}, #)))");
    text.append("init ").append(closed.replace("#", whole)).append(";\n");
  }

  public Semantics semantics() {
    return Semantics.of(WholeText.of("tree", toString()), Settings.defaults());
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String summand(String process) {
    String name = NAMES.get(random.nextInt(NAMES.size()));
    String step =
        pick(
            "@ . P(n)",
            "@(n) . P((n + 1) mod 2)",
            "(n == 0) -> @ . P(1)",
            "s(n) . P((n + 1) mod 3)",
            "s(n) . (t . P(n) + u . P(0))",
            "s(1) . P(0) + s(1) . P(1)",
            "@|s(n) . P(0)",
            "tau . P(0)",
            "(sum m: Nat. r(m) . P(m mod 2))",
            "(sum m: Nat. r(m) . P(m mod 2))",
            "(sum m: Nat. (m < 2) -> @(m) . P(m))",
            "r(n) . P(1)");
    String rare = pick("u", "u . (t . delta || s(0) . delta)");
    return random.nextInt(30) == 0 ? rare : step.replace("@", name).replace("P", process);
  }

  private String network(int leaves) {
    StringJoiner parts = new StringJoiner(" || ");
    for (int left = leaves; left > 0; ) {
      int size = 1 + random.nextInt(Math.min(left, leaves - 1));
      parts.add(size == 1 ? leaf() : subsystem(size));
      left -= size;
    }
    return parts.toString();
  }

  private String leaf() {
    String call = "P" + random.nextInt(PROCESSES) + "(" + random.nextInt(2) + ")";
    return random.nextInt(8) == 0 ? "rename({t -> u}, " + call + ")" : call;
  }

  private String subsystem(int leaves) {
    String operators =
        pick(
            "allow({s, r, c, t, u}, #)",
            "allow({s, r, c, t, u, r|r, r|t, s|t}, #)",
            "allow({s, r, c, t, u}, comm({s|r -> c}, #))",
            "hide({t, u}, allow({s, r, t, u, r|t, r|u}, #))",
            "rename({c -> r}, allow({s, c, t}, comm({r|r -> c}, #)))",
            "block({r}, comm({s|r -> c}, #))",
            "block({t, u}, comm({t|u -> s}, #))",
            "hide({c}, comm({s|r -> c}, #))",
            "rename({u -> s}, #)");
    String body = operators.replace("#", network(leaves));
    if (random.nextBoolean()) {
      return body;
    }
    String name = "Sub" + subsystems++;
    text.append("proc " + name + "(k: Nat) = " + body.replace("(1)", "(k)") + ";\n");
    return name + "(1)";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
