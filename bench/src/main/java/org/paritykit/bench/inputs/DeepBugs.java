package org.paritykit.bench.inputs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Specifications with a bug that lies too deep for breadth-first search. */
final class DeepBugs {
  private static final String NO_DEADLOCK = "[true*]<true>true";
  private static final String NO_ERROR = "[true*.error]false";

  /** A specification, and a formula that fails on it. */
  record Bug(String name, String specification, String formula) {}

  private DeepBugs() {}

  static List<Bug> all(boolean small) {
    return List.of(
        new Bug("torus-4", torus(small ? 2 : 4), NO_DEADLOCK),
        new Bug("torus-6", torus(small ? 3 : 6), NO_DEADLOCK),
        new Bug("workers", workers(small ? 3 : 12), "[true*.ask] mu X. [!answer]X"),
        new Bug("counter", counter(small ? 20 : 1000), NO_ERROR),
        new Bug("board", board(small ? 4 : 14), NO_ERROR));
  }

  /**
   * Switches on a torus, after the grids of Zaitsev, Groote and Willemse. Each holds two packets at
   * most, and picks a packet's next port when it takes it in. So full switches can block each
   * other.
   */
  private static String torus(int side) {
    return """
        sort Port = struct north | east | south | west;
        map next: Nat # Port -> Nat; back: Port -> Port; one: Port # Port -> Nat;
        var at: Nat; p, q: Port;
        eqn next(at, north) = (at + %1$d * %1$d - %1$d) mod (%1$d * %1$d);
            next(at, south) = (at + %1$d) mod (%1$d * %1$d);
            next(at, east) = at div %1$d * %1$d + (at + 1) mod %1$d;
            next(at, west) = at div %1$d * %1$d + (at + %1$d - 1) mod %1$d;
            back(north) = south; back(south) = north; back(east) = west; back(west) = east;
            one(p, q) = if(p == q, 1, 0);
        act give, take, hop: Nat # Port;
        proc Switch(at: Nat, n, e, s, w: Int) =
            sum p: Port. (n * one(p, north) + e * one(p, east) + s * one(p, south) + w * one(p, west) > 0)
              -> give(next(at, p), back(p))
               . Switch(at, n - one(p, north), e - one(p, east), s - one(p, south), w - one(p, west))
          + sum from, p: Port. (n + e + s + w < 2 && p != from) -> take(at, from)
               . Switch(at, n + one(p, north), e + one(p, east), s + one(p, south), w + one(p, west));
        init allow({hop}, comm({give | take -> hop}, %2$s));
        """
        .formatted(side, joined(side * side, " || ", at -> "Switch(" + at + ", 1, 0, 0, 0)"));
  }

  /** A server answers until all workers are done, and may then go round a loop instead. */
  private static String workers(int count) {
    return """
        act job: Nat; report, hear, over, ask, answer, spin;
        proc Worker(id, left: Nat) = (left > 0) -> job(id) . Worker(id, Int2Nat(left - 1)) <> report . delta;
             Server(done: Nat) = (done < %1$d) -> (hear . Server(done + 1) + ask . answer . Server(done)) <> ask . Busy;
             Busy = spin . spin . Busy + answer . Server(%1$d);
        init allow({job, over, ask, answer, spin}, comm({report | hear -> over}, Server(0) || %2$s));
        """
        .formatted(count, joined(count, " || ", id -> "Worker(" + id + ", 9)"));
  }

  /** An infinite model, in which one counter has to get far without a reset. */
  private static String counter(int bound) {
    return """
        act tick: Nat # Bool; up, reset, error;
        proc Clock(id, time: Nat) = tick(id, time mod 3 == 0) . Clock(id, time + 1);
             Counter(n: Nat) = up . Counter(n + 1) + reset . Counter(0) + (n == %d) -> error . Counter(n);
        init allow({tick, up, reset, error}, Counter(0) || %s);
        """
        .formatted(bound, joined(6, " || ", id -> "Clock(" + id + ", 0)"));
  }

  /** One list holds the whole state, and two cells have to fill while a third stays empty. */
  private static String board(int cells) {
    return """
        map raised: List(Nat) # Nat -> List(Nat);
        var cell, i: Nat; rest: List(Nat);
        eqn raised(cell |> rest, i) = if(i == 0, (cell + 1) |> rest, cell |> raised(rest, Int2Nat(i - 1)));
        act put: Nat; error;
        proc Board(b: List(Nat)) = sum i: Nat. (i < %d && b . i < 9) -> put(i) . Board(raised(b, i))
          + (b . 0 == 9 && b . 1 == 0 && b . 3 == 9) -> error . Board(b);
        init Board([%s]);
        """
        .formatted(cells, joined(cells, ", ", cell -> "0"));
  }

  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }
}
