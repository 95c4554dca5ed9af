package org.paritykit.data;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * Writes random terms over the variables {@code a, b: Nat} and {@code m: Move} of a sum, and over
 * {@link #STATE}. Many are undefined for some values, and some call equations that disagree.
 */
final class RandomGuards {
  static final String DECLARATIONS =
      """
      sort Cell = struct off | on;
           Move = struct stay?is_stay | flip(at: Nat) | slide(cells: List(Cell), far: Bool);
           Row = List(Cell);
      map  size: Nat; legal, odd, clash: Nat -> Bool; within: Nat # Nat # Nat -> Bool;
           valid: Move -> Bool; get: Row # Nat -> Cell; put: Row # Nat # Cell -> Row;
           lit: Row -> Nat; half, gap, back, total: Nat -> Nat; first: Row # Nat -> Nat;
           holds: Row # Cell -> Bool; blank: Nat -> Cell; sign: Int -> Int; last: Row -> Cell;
           patch: Nat # Cell # (Nat -> Cell) -> Nat -> Cell; pick_one: Bool # Nat -> Bool;
      var  n, k, l: Nat; p: Pos; i: Int; c, d: Cell; r: Row; t: Bool; f: Nat -> Cell;
      eqn  size = 4; legal(n) = n < size; within(n, k, l) = k <= n && n <= l;
           odd(0) = false; odd(n + 1) = !odd(n);
           n <= 5 -> clash(n) = n mod 2 == 0; n >= 4 -> clash(n) = true;
           valid(stay) = true; valid(flip(n)) = legal(n); valid(slide(r, t)) = #r < 3;
           n == 0 -> get(c |> r, n) = c; n > 0 -> get(c |> r, n) = get(r, Int2Nat(n - 1));
           put([], n, c) = []; put(d |> r, 0, c) = c |> r;
           put(d |> r, p, c) = d |> put(r, Int2Nat(p - 1), c);
           lit([]) = 0; lit(on |> r) = 1 + lit(r); lit(off |> r) = lit(r);
           n mod 2 == 0 -> half(n) = n div 2; gap(0) = 3; gap(1) = 0; gap(2) = 2; gap(4) = 1;
           back(n) = Int2Nat(n - 2); total(n) = if(n == 0, 0, n + total(Int2Nat(n - 1)));
           first([], n) = n; first(c |> r, n) = if(c == on, n, first(r, n + 1));
           holds([], c) = false; holds(c |> r, c) = true; c != d -> holds(d |> r, c) = holds(r, c);
           n < 4 -> blank(n) = off; sign(0) = 0; sign(p) = 1; sign(-p) = -1; last(r <| c) = c;
           n == k -> patch(n, c, f)(k) = c; n != k -> patch(n, c, f)(k) = f(k);
           half(1) == 0 || t -> pick_one(t, n) = true; !t || n < 9 -> pick_one(t, n) = t;
      """;

  static final String STATE = "row: Row, s: Nat, seen: FSet(Nat), tape: Nat -> Cell";

  private final Random random;
  private final boolean hasSumVariables;

  RandomGuards(int seed, boolean hasSumVariables) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.hasSumVariables = hasSumVariables;
  }

  /** Returns values for {@link #STATE}, as text. */
  String[] state() {
    return new String[] {
      "[%s]".formatted(oneOf("", "on", "off, on", "on, off, off, on", "off, off, on, on, off")),
      oneOf("0", "1", "2", "3", "5", "20000"),
      oneOf("{}", "{1}", "{0, 2, 3}"),
      oneOf("blank", "blank[1 -> on]", "(lambda n: Nat. off)[2 -> on]")
    };
  }

  /** Returns a guard that bounds the variables of the sum in some way, and then tests them. */
  String guard() {
    return String.join(
        " && ",
        oneOf("legal(a)", "a < 3", "within(a, 1, 3)", "within(a, min(s, 2), 4)", "a in seen"),
        oneOf("true", truth(2)),
        oneOf("legal(b)", "b <= a", "b == lit(row)", "b in [3, 1]", "within(b, a, 3)"),
        oneOf("valid(m)", "m == flip(a)", "m == slide([on], s < 2)", "is_stay(m)"),
        truth(3));
  }

  String truth(int depth) {
    return fill(
        depth,
        depth <= 0
            ? oneOf("true", "false", "(s < 3)", "(row == [])")
            : oneOf(
                "(B && B)",
                "(B || B)",
                "(B => B)",
                "!B",
                "if(B, B, B)",
                "(N < N)",
                "(N <= N)",
                "(N == N)",
                "(N != N)",
                "(C == C)",
                "(C != on)",
                "(R == R)",
                "(N in S)",
                "(S == S)",
                "(C in R)",
                "odd(N mod 9)",
                "legal(N)",
                "holds(R, C)",
                "valid(M)",
                "is_stay(M)",
                "(M == M)",
                "(M < M)",
                "pick_one(B, N)",
                "clash((N mod 7) * (s mod 2))",
                "(exists x: Nat. legal(x) && get(R, x) == C)",
                "(forall x: Nat. (within(x, s mod 4, 3) => tape(x) == C) && B)"));
  }

  String number(int depth) {
    return fill(
        depth,
        depth <= 0
            ? oneOf("0", "1", "2", "s", hasSumVariables ? "a" : "s", hasSumVariables ? "b" : "3")
            : oneOf(
                "(N + N)",
                "(N * N)",
                "(N mod 3)",
                "(N div 2)",
                "min(N, N)",
                "max(N, N)",
                "(#R)",
                "(#S)",
                "lit(R)",
                "half(N)",
                "gap(N)",
                "back(N)",
                "total(N mod 5)",
                "first(R, N)",
                "at(M)",
                "abs(sign(N - N))",
                "if(B, N, N)",
                "(x + x whr x = N end)"));
  }

  String row(int depth) {
    return fill(
        depth,
        depth <= 0
            ? oneOf("row", "row", "[on]")
            : oneOf(
                "(C |> R)",
                "(R <| C)",
                "(R ++ R)",
                "[C, C]",
                "tail(R)",
                "rtail(R)",
                "put(R, N, C)",
                "cells(M)",
                "if(B, R, R)"));
  }

  String set(int depth) {
    return fill(
        depth,
        depth <= 0
            ? "seen"
            : oneOf("(S + {N})", "(S - {N})", "(S * S)", "(S + S)", "if(B, S, seen)"));
  }

  String function(int depth) {
    return fill(depth, depth <= 0 ? "tape" : oneOf("F[N -> C]", "F[N -> C]", "patch(N, C, F)"));
  }

  private String cell(int depth) {
    return fill(
        depth,
        depth <= 0
            ? oneOf("on", "off")
            : oneOf("get(R, N)", "(R . N)", "head(R)", "rhead(R)", "last(R)", "F(N)", "on"));
  }

  private String move(int depth) {
    return fill(
        depth,
        depth <= 0 ? (hasSumVariables ? "m" : "stay") : oneOf("flip(N)", "slide(R, B)", "stay"));
  }

  /** Puts a term of its kind in the place of each capital letter that stands alone. */
  private String fill(int depth, String form) {
    return Pattern.compile("\\b[BCFMNRS]\\b")
        .matcher(form)
        .replaceAll(
            letter -> {
              int inner = depth - 1 - random.nextInt(2);
              return switch (letter.group()) {
                case "B" -> truth(inner);
                case "C" -> cell(inner);
                case "F" -> function(inner);
                case "M" -> move(inner);
                case "N" -> number(inner);
                case "R" -> row(inner);
                default -> set(inner);
              };
            });
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
