package org.paritykit.cli.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.paritykit.cli.Main;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;

/** Runs every command once, so that the JVM can list the classes that are worth archiving. */
public final class Training {
  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry("deadlock.mcf", "[true*]<true>true"),
          Map.entry(
              "fair.mcf",
              "nu X. mu Y. (<tau + 'e.*' . \"x\">true => [!eat(1) && true]Y) || [true+]X"),
          Map.entry(
              "data.mcrl2",
              "sort D = struct a | b(n: Nat)?isB; map f: Nat -> Nat; var n: Nat; eqn f(n) = n + 1;"
                  + " act put: D; get: Nat; init delta;"),
          Map.entry(
              "data.aut", "des (0,3,2)\n(0,\"put(a)\",1)\n(1,\"get(1)\",0)\n(1,\"put(b(2))\",1)\n"),
          Map.entry(
              "data.mcf",
              "nu X(l: List(Nat) = []). (forall n: Nat. [get(n)](val(f(n) > #l) && X([n])))"
                  + " && exists d: Bool. <exists e: D. put(e)>val(d)"),
          Map.entry(
              "process.mcrl2",
              "sort D = struct a | b; map z: D -> Nat; var d: D; eqn z(d) = 0; act s, r, c: Nat # D; t, u;"
                  + " proc P(n: Nat, f: D -> Nat, q: Set(Nat)) = sum d: D. (n < 40 && !(n in q)) -> s(n, d)"
                  + " . P(n = n + 1, f = f[d -> n mod 3], q = {k: Nat | k < n} * q + {n mod 2}) <> t | u . P();"
                  + " Q(l: List(D)) = sum k: Nat, d: D. r(k, d) . (t + tau) . Q(if(#l < 2, l <| d, [l . 0]));"
                  + " init hide({u}, allow({c, t, t | u}, comm({s | r -> c}, P(0, z, {}) || hide({t}, Q([])))));"),
          Map.entry(
              "patterns.mcrl2",
              "sort D = struct a | b(n: Nat)?isB; map g: D # List(D) -> Bool; h: Nat -> Bool; var k: Nat; d: D; l: List(D);"
                  + " eqn g(a, []) = true; g(b(k), []) = k < 2; g(d, a |> l) = g(d, l); isB(d) -> g(d, b(k) |> l) = false;"
                  + " !isB(d) -> g(d, b(k) |> l) = true; h = lambda m: Nat. m < 2; act s: Nat # D; t: Nat;"
                  + " proc P(n: Nat, f: Nat -> Bool) = sum k: Nat. (1 <= k && k < 12 && g(b(n), [a]) && f(n)) ->"
                  + " s(k, b(n)) | t(k) . P((n + k) mod 3, f[k -> n > 0]) <> delta + t(n) . P(0, f); init P(0, h) || P(1, h);"),
          Map.entry(
              "patterns.mcf",
              "nu X(n: Nat = 0). forall k: Nat, d: D. val(k < 3) => [exists e: D. s(k, e) | t(k) || s(n, d)]X(k)"),
          Map.entry(
              "single.mcrl2",
              "act a: Nat; proc P(n: Nat) = (n < 99) -> a(n) . P(n + 1); init P(0);"),
          Map.entry(
              "heavy.mcrl2",
              "sort D = struct a | b(n: Nat); map f: Nat # List(D) -> List(D); fits: Nat -> Bool; var k: Nat; d: D; l: List(D);"
                  + " eqn k == 0 -> f(k, d |> l) = l <| if(d == a, b(1), a); k < 1 -> f(k, []) = [];"
                  + " k > 0 -> f(k, d |> l) = d |> f(Int2Nat(k - 1), l); fits(k) = k < 14; act s: Nat;"
                  + " proc P(l: List(D), g: Nat -> Bool) = sum k: Nat. (fits(k) && exists j: Nat. fits(j) && !g(j)) ->"
                  + " s(#l) . P(f(k, l), g[0 -> true]); init P([a, a, a, a, a, a, a, a, a, a, a, a, a, a], lambda k: Nat. false);"),
          Map.entry(
              "many.mcrl2",
              "act s, r, c: Nat; t; proc P(k: Nat) = s(k) . tau . P(); Q(x, y: Nat) = sum k: Nat. r(k) . t . Q(k, x);"
                  + " R(a, b, c, d, e, f, g, h: Bool) = t . R(!h, a, b, c, d, e, f, g) + a -> t . R(b = !b);"
                  + " init allow({c, t}, comm({s | r -> c}, Q(0, 0) || R(true, true, true, true, true, true, true, true)"
                  + " || P(1) || P(2) || P(3) || P(4) || P(5) || P(6) || P(7) || P(8)));"),
          Map.entry(
              "process.mcf",
              "forall n: Nat. val(n < 3) => [true*]forall d: D. <!c(n, d)*><exists k: Nat. c(k, a)>true"),
          Map.entry(
              "data.txt",
              "sort D = struct a | b(Nat); glob dc: Nat; pbes nu X(n: Nat, d: D) = (forall e: Bool, k: Nat. val(b(k) == b(n) && if(e, n < 40, d == a)) => X(k + 1, b(dc)))"
                  + " && (val(n != 3) || X(n, a))".repeat(6)
                  + "; init X(0, a);"),
          Map.entry(
              "cells.txt",
              "map set: List(Bool) # Nat -> List(Bool); var l: List(Bool); i: Nat; b: Bool;"
                  + " eqn set(b |> l, i) = if(i == 0, !b |> l, b |> set(l, Int2Nat(i - 1)));"
                  + " pbes nu X(l: List(Bool), s: Pos) = val(s < 3) && (forall i: Nat. val(i < #l && s == 1) => X(set(l, i), 1))"
                  + " && (Y(l) || X(l, 2)); mu Y(l: List(Bool)) = val(l . 0) || Y(set(l, 0)); init X(["
                  + "true, ".repeat(24)
                  + "true], 1);"),
          Map.entry("system.txt", "pbes nu X = Y && (X || false); mu Y = X || Y; init X;"));

  private static final String TLSF =
      "INFO { SEMANTICS: Mealy } GLOBAL { DEFINITIONS { f(k) = k > 0 : X f(k - 1) otherwise : g[0]; } } MAIN { INPUTS { r[2]; } OUTPUTS { g[2]; } ASSUME { G F r[0] } ASSERT { &&[0 <= i < 2] (r[i] -> F g[i]); !(g[0] && g[1]) } GUARANTEE { !f(1) W r[0] } }";

  /** A word that starts with a slash names a file in the training's folder. */
  private static final List<String> CALLS =
      List.of(
          "generate philosophers 7 -o /model.aut",
          "generate random 60000 -o /game.pg",
          "check /model.aut /deadlock.mcf /fair.mcf --json --verify --timeout 60 --threads 2",
          "check /model.aut -e [true*]<true>true --explain --evidence /evidence.aut",
          "check /data.aut /data.mcf --spec /data.mcrl2 --explain --report /report.html",
          "check /process.mcrl2 /process.mcf /deadlock.mcf --explain",
          "check /process.mcrl2 --ltl G(t->F(c(0,a)))&&GF(enabled(t)) --ltl G(t->t) --ctl AG(EF(t)) --explain",
          "check /patterns.mcrl2 /patterns.mcf",
          "check /many.mcrl2 -e [true*.c(_)]<true*.t>true -e [true*.c(9)]<t>true -e [r(1)]false --expect true --junit /tests.xml",
          "check /many.mcrl2 --ltl G(c(_)->F(t)) --fair t --strongly-fair c",
          "lint /process.mcrl2 /process.mcf",
          "simulate /process.mcrl2 --random 3 --seed 1",
          "check /many.mcrl2 /deadlock.mcf --ltl G(c(1)->F(c(1))) --json",
          "check /many.mcrl2 -e [true*.c(1)]false --ltl GF(t) --search symbolic --explain --verify",
          "check /many.mcrl2 -e [true*.c(1).c(2).c(3).c(4).c(5).c(6).t.c(7)]false --ltl FG(t) --search depth-first --explain",
          "info /many.mcrl2",
          "info /heavy.mcrl2 --search breadth-first --threads 1",
          "reduce /model.aut /least.aut --equivalence bisim --hide eat",
          "reduce /model.aut /least.aut --equivalence weak-bisim --keep eat --json",
          "reduce /many.mcrl2 /least.aut --equivalence weak-trace --hide t",
          "compare /process.mcrl2 /single.mcrl2 --equivalence branching-bisim --explain --evidence /why.mcf",
          "compare /model.aut /least.aut --preorder weak-failures --explain",
          "compare /model.aut /model.aut --preorder sim",
          "bes /data.txt --explain",
          "bes /cells.txt --search symbolic --verify --explain --json",
          "check /single.mcrl2 /deadlock.mcf --search symbolic",
          "check /single.mcrl2 /deadlock.mcf --explain",
          "convert /process.mcrl2 /process.aut",
          "bes /system.txt /game.pg --json",
          "bes /system.txt --all --explain",
          "synthesize /arbiter.tlsf --controller /arbiter.hoa --verify --explain",
          "synthesize /arbiter.hoa --controller /arbiter.aag --json",
          "synthesize -e G(X(a)<->b) --inputs a --explain",
          "solve /game.pg --solution /game.sol",
          "generate random 300000 4 1 2 -o /large.pg",
          "solve /large.pg",
          "solve /game.pg --algorithm zielonka --verify --json",
          "solve /game.pg --algorithm promotion",
          "verify /game.pg /game.sol",
          "convert /system.txt /system.pg.gz",
          "convert /system.pg.gz /back.pg.xz",
          "info /model.aut /back.pg.xz /system.txt /fair.mcf",
          "check --help");

  private Training() {}

  /** Trains in the folder that the argument names. */
  public static void main(String[] arguments) throws IOException {
    run(Path.of(arguments[0]), System.err);
    Main.main(new String[] {"--version"});
  }

  /** Returns the highest exit code of the calls. */
  static int run(Path folder, OutputStream errors) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(folder.resolve("arbiter.tlsf"), TLSF);
    int exit = 0;
    for (String call : CALLS) {
      List<String> words = new ArrayList<>();
      for (String word : call.split(" ", -1)) {
        words.add(word.startsWith("/") ? folder + word : word);
      }
      OutputStream unseen = OutputStream.nullOutputStream();
      Terminal terminal =
          new Terminal(InputStream.nullInputStream(), unseen, errors, "none", Map.of());
      exit = Math.max(exit, Commands.run(words, terminal));
    }
    return exit;
  }
}
