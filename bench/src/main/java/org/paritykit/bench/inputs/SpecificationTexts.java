package org.paritykit.bench.inputs;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Specifications without deadlock, whose number of states can be chosen. */
final class SpecificationTexts {
  private SpecificationTexts() {}

  /** Two or more one-place buffers in a row, beside a clock: phases * 10^buffers states. */
  static String pipeline(int buffers, int phases) {
    return """
        sort D = struct d1 | d2 | d3 | d4 | d5 | d6 | d7 | d8 | d9;
        act tick: Nat;
            take, give, %s: D;
        proc Clock(t: Nat) = tick(t) . Clock((t + 1) mod %s);
             Buffer = sum d: D. take(d) . give(d) . Buffer;
        init hide({%s}, allow({tick, take, give, %3$s}, comm({%s},
               Clock(0) || %s)));
        """
        .formatted(
            joined(buffers - 1, ", ", link -> "s%1$s, r%1$s, c%1$s".formatted(link)),
            phases,
            joined(buffers - 1, ", ", link -> "c" + link),
            joined(buffers - 1, ", ", link -> "s%1$s | r%1$s -> c%1$s".formatted(link)),
            joined(buffers, " || ", place -> buffer(place, buffers)));
  }

  /** Two or more buffers without data in a row: 2^cells states, which behave as a counter. */
  static String buffers(int cells) {
    return """
    act  %s; take, give;
    proc Buffer = take . give . Buffer;
    init hide({%s}, allow({take, give, %2$s}, comm({%s}, %s)));
    """
        .formatted(
            joined(cells - 1, ", ", link -> "s%1$s, r%1$s, c%1$s".formatted(link)),
            joined(cells - 1, ", ", link -> "c" + link),
            joined(cells - 1, ", ", link -> "s%1$s | r%1$s -> c%1$s".formatted(link)),
            joined(cells, " || ", place -> buffer(place, cells)));
  }

  static String counter(int most) {
    return """
    act  take, give;
    proc Count(n: Nat) = (n < %s) -> take . Count(n + 1) + (n > 0) -> give . Count(Int2Nat(n - 1));
    init Count(0);
    """
        .formatted(most);
  }

  private static String buffer(int place, int buffers) {
    String input = "take -> r" + (place - 1);
    String output = "give -> s" + place;
    return "rename({%s}, Buffer)"
        .formatted(place == 1 ? output : place == buffers ? input : input + ", " + output);
  }

  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(joining(separator));
  }

  /** One process that keeps the three dials of a lock in a list: notches^2 * lastNotches states. */
  static String lock(int notches, int lastNotches) {
    return """
        map notches: List(Pos);
            turned: List(Nat) # Nat # Pos -> List(Nat);
        var d, i: Nat; rest: List(Nat); n: Pos;
        eqn notches = [%1$s, %1$s, %2$s];
            i == 0 -> turned(d |> rest, i, n) = ((d + 1) mod n) |> rest;
            i > 0 -> turned(d |> rest, i, n) = d |> turned(rest, Int2Nat(i - 1), n);
        act turn: Nat # Nat;
        proc Lock(dials: List(Nat)) =
          sum i: Nat. (i < 3) -> turn(i, dials . i) . Lock(turned(dials, i, notches . i));
        init Lock([0, 0, 0]);
        """
        .formatted(notches, lastNotches);
  }
}
