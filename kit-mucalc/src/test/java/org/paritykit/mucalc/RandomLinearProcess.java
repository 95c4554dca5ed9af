package org.paritykit.mucalc;

import java.util.SplittableRandom;
import java.util.StringJoiner;

/** One small process, the same for each seed, whose summands look into lists and structs. */
final class RandomLinearProcess {
  private static final String HEADER =
      """
      sort Job = struct idle | busy(task: Nat, urgent: Bool);
      map put: List(Bool) # Nat # Bool -> List(Bool);
      var l: List(Bool); i: Nat; v, x: Bool;
      eqn put([], i, v) = [];
          put(x |> l, i, v) = if(i == 0, v |> l, x |> put(l, Int2Nat(i - 1), v));
      act a, b, c: Nat; a: Job; t;
      """;

  private final SplittableRandom random;

  private RandomLinearProcess(long seed) {
    random = new SplittableRandom(seed);
  }

  static String text(long seed) {
    return new RandomLinearProcess(seed).specification();
  }

  private String specification() {
    StringBuilder text = new StringBuilder(HEADER);
    int processes = random.nextInt(1, 3);
    for (int process = 0; process < processes; process++) {
      String left = "proc P" + process + "(n: Nat, flags: List(Bool), queue: List(Nat), j: Job) = ";
      StringJoiner body = new StringJoiner("\n  + ", left, ";\n");
      for (int count = random.nextInt(2, 5); count > 0; count--) {
        body.add("(" + summand(processes) + ")");
      }
      text.append(body);
    }
    String start = "P0(0, [false, true, false], [], idle)";
    String around = pick("#", "#", "hide({b}, #)", "allow({a, c, t}, comm({a|b -> c}, #))");
    return text + "init " + around.replace("#", start) + ";\n";
  }

  private String summand(int processes) {
    String sum = pick("k < 3", "k + 1 < #flags", "k == n", "k in queue", "k > 0 && k < #queue");
    String guard =
        pick(
            "true",
            "flags . k",
            "!(flags . n)",
            "j == idle",
            "queue != []",
            "n < k",
            "if(e, n == 1, j == idle)");
    String action = pick("a(k)", "b(n)", "a(k) | b(n)", "a(j)", "t", "tau", "c(#queue) . t");
    return "sum k: Nat, e: Bool. (%s && %s) -> %s . P%d(%s, %s, %s, %s)"
        .formatted(
            sum,
            random.nextInt(30) == 0 ? "urgent(j)" : guard,
            action,
            random.nextInt(processes),
            pick("n", "k", "(n + 1) mod 3", "if(e, n, k)"),
            pick("flags", "put(flags, k, true)", "put(flags, n, !(flags . k))"),
            pick("queue", "queue", "[]", "if(#queue < 2, queue <| k, tail(queue))"),
            pick("j", "j", "idle", "busy(k, flags . 0)"));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
