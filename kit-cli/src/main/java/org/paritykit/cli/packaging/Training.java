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
      Map.of(
          "deadlock.mcf", "[true*]<true>true",
          "fair.mcf", "nu X. mu Y. (<tau + 'e.*' . \"x\">true => [!eat(1) && true]Y) || [true+]X",
          "data.mcrl2",
              "sort D = struct a | b(n: Nat)?isB; map f: Nat -> Nat; var n: Nat; eqn f(n) = n + 1;"
                  + " act put: D; get: Nat; init delta;",
          "data.aut", "des (0,3,2)\n(0,\"put(a)\",1)\n(1,\"get(1)\",0)\n(1,\"put(b(2))\",1)\n",
          "data.mcf",
              "nu X(l: List(Nat) = []). (forall n: Nat. [get(n)](val(f(n) > #l) && X([n])))"
                  + " && exists d: Bool. <exists e: D. put(e)>val(d)",
          "system.txt", "pbes nu X = Y && (X || false); mu Y = X || Y; init X;");

  /** A word that starts with a slash names a file in the training's folder. */
  private static final List<String> CALLS =
      List.of(
          "generate philosophers 7 -o /model.aut",
          "generate random 60000 -o /game.pg",
          "check /model.aut /deadlock.mcf /fair.mcf --json --verify --timeout 60 --threads 2",
          "check /model.aut -e [true*]<true>true --explain --evidence /evidence.aut",
          "check /data.aut /data.mcf --spec /data.mcrl2 --explain --report /report.html",
          "bes /system.txt /game.pg --json",
          "bes /system.txt --all --explain",
          "solve /game.pg --solution /game.sol",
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
