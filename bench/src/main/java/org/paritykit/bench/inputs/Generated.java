package org.paritykit.bench.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.tools.ParityKit;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.lts.ModelFamily;

/** Inputs that {@code paritykit generate} makes, the same on every run. */
public final class Generated implements Inputs {
  private static final int PRIORITIES = 8;
  private static final String NO_DEADLOCK = "[true*]<true>true";
  private static final String SERVED = "[true*.request(1)]mu X. ([!enter(1)]X && <true>true)";
  private static final String ALL_CAN_EAT =
      "forall p: Pos. val(p <= 3) => [true*]nu X. mu Y. (<eat(p)>X || <!eat(p)>Y)";

  private final ParityKit kit;
  private final Path scratch;
  private final boolean small;

  /** Small inputs show that the benchmark works, and nothing about speed. */
  public Generated(ParityKit kit, Path scratch, boolean small) {
    this.kit = kit;
    this.scratch = scratch;
    this.small = small;
  }

  /** A sparse and a dense game, each of 50 MB or more. */
  @Override
  public List<Path> games() {
    return List.of(game("sparse", nodes(2_000_000), 3), game("dense", nodes(100_000), 100));
  }

  @Override
  public List<Check> checks() {
    int philosophers = small ? 3 : 10;
    return List.of(
        check(ModelFamily.ORDERED_PHILOSOPHERS, philosophers, "no-deadlock", NO_DEADLOCK),
        check(ModelFamily.ORDERED_PHILOSOPHERS, philosophers, "all-can-eat", ALL_CAN_EAT),
        ring(false));
  }

  @Override
  public List<Path> systems() {
    return List.of(system(false));
  }

  @Override
  public List<Path> specifications() {
    return List.of(pipeline(small ? 2 : 5, 2), lock(small ? 4 : 50, small ? 4 : 100));
  }

  @Override
  public List<SpecificationCheck> specificationChecks() {
    return specifications().stream().map(this::noDeadlock).toList();
  }

  @Override
  public List<String> ltlFormulas() {
    return List.of("G (a -> F b)", "G (a -> !b W c) && (GF d -> GF a)", "F c -> (a -> !c U b) U c");
  }

  @Override
  public List<TwoForms> twoForms() {
    return List.of(new TwoForms(ring(false).model(), "G (request(1) -> F enter(1))", SERVED));
  }

  @Override
  public List<SynthesisTask> synthesisTasks() {
    Path arbiter =
        text(
            "arbiter.tlsf",
"""
INFO { SEMANTICS: Mealy } GLOBAL { PARAMETERS { n = 2; } }
MAIN { INPUTS { r[n]; } OUTPUTS { g[n]; } GUARANTEE { &&[0 <= i < n] (!g[i] W r[i]); }
ASSERT { &&[0 <= i < n] (r[i] -> F g[i]); &&[0 <= i < n, i < j < n] !(g[i] && g[j]); } }
""");
    return List.of(
        new SynthesisTask(arbiter, List.of(), Optional.of(true), true),
        new SynthesisTask(arbiter, List.of(small ? "n=3" : "n=8"), Optional.of(true), false));
  }

  @Override
  public List<Reduction> reductions() {
    return List.of(reducible("ring", false, "bisim"), reducible("ring", false, "branching-bisim"));
  }

  @Override
  public List<Design> designs() {
    int cells = small ? 4 : 34;
    return List.of(
        new Design(
            text("buffers-" + cells + ".mcrl2", SpecificationTexts.buffers(cells)),
            text("counter-" + cells + ".mcrl2", SpecificationTexts.counter(cells))));
  }

  /**
   * Returns the token ring, or a chain of 400,000 or four million transitions.
   *
   * @param shape {@code ring}, or the labels of the steps from each link to the next
   */
  public Reduction reducible(String shape, boolean tenfold, String equivalence) {
    if (shape.equals("ring")) {
      return new Reduction(ring(tenfold).model(), "request,pass", equivalence);
    }
    String[] labels = shape.split(" \\+ ", -1);
    int links = nodes(tenfold ? 4_000_000 : 400_000) / labels.length;
    Path file = scratch.resolve("chain-" + String.join("-", labels) + "-" + links + ".aut");
    if (!Files.exists(file)) {
      LtsBuilder chain = Lts.builder();
      for (int step = 0; step < links * labels.length; step++) {
        chain.addTransition(
            step / labels.length, labels[step % labels.length], step / labels.length + 1);
      }
      chain.build().write(file);
    }
    return new Reduction(file, "", equivalence);
  }

  /** Many components, with a million states or ten million. */
  public SpecificationCheck pipeline(boolean tenfold) {
    return noDeadlock(pipeline((small ? 2 : 6) + (tenfold ? 1 : 0), 1));
  }

  private Path pipeline(int buffers, int phases) {
    return text(
        "pipeline-" + buffers + "-" + phases + ".mcrl2",
        SpecificationTexts.pipeline(buffers, phases));
  }

  /** A single process, with a million states or ten million. */
  public SpecificationCheck lock(boolean tenfold) {
    int notches = small ? 4 : 100;
    return noDeadlock(lock(notches, tenfold ? 10 * notches : notches));
  }

  private Path lock(int notches, int lastNotches) {
    return text(
        "lock-" + notches + "-" + lastNotches + ".mcrl2",
        SpecificationTexts.lock(notches, lastNotches));
  }

  /** Has 50 million states. */
  public SpecificationCheck vastPipeline() {
    return noDeadlock(pipeline(small ? 3 : 7, 5));
  }

  /** Checks that fail only far from the start. */
  public List<SpecificationCheck> deepBugs() {
    return DeepBugs.all(small).stream()
        .map(
            bug ->
                new SpecificationCheck(
                    text(bug.name() + ".mcrl2", bug.specification()),
                    text(bug.name() + ".mcf", bug.formula()),
                    Optional.of(false)))
        .toList();
  }

  private SpecificationCheck noDeadlock(Path specification) {
    return new SpecificationCheck(
        specification, text("no-deadlock.mcf", NO_DEADLOCK), Optional.of(true));
  }

  public Path game(boolean tenfold) {
    return game("sparse", nodes(tenfold ? 5_000_000 : 500_000), 3);
  }

  private Path game(String name, int nodes, int degree) {
    Path file = scratch.resolve(name + "-" + nodes + ".pg");
    return Files.exists(file) ? file : kit.randomGame(nodes, PRIORITIES, degree, file);
  }

  public Path system(boolean tenfold) {
    Path game = game(tenfold);
    Path file = scratch.resolve(Inputs.stem(game) + ".bes.txt");
    return Files.exists(file) ? file : kit.convert(game, file);
  }

  /** Three more stations make about ten times the states. */
  public Check ring(boolean tenfold) {
    return check(ModelFamily.TOKEN_RING, (small ? 4 : 13) + (tenfold ? 3 : 0), "served", SERVED);
  }

  public Check tinyCheck() {
    return check(ModelFamily.PHILOSOPHERS, 2, "no-deadlock", NO_DEADLOCK);
  }

  public SpecificationCheck tinySpecificationCheck() {
    return noDeadlock(pipeline(2, 1));
  }

  /** A game of 50 million edges. */
  public Path largeGame() {
    return game("large", nodes(5_000_000), 10);
  }

  /** A game of just over 500 million edges, in a file of about 5 GB. */
  public Path hugeGame() {
    return game("huge", nodes(50_100_000), 10);
  }

  private int nodes(int fullSize) {
    return small ? fullSize / 500 : fullSize;
  }

  private Check check(ModelFamily family, int size, String property, String formula) {
    Path model = scratch.resolve(family + "-" + size + ".aut");
    return new Check(
        Files.exists(model) ? model : kit.model(family, size, model),
        text(property + ".mcf", formula),
        Optional.of(text(family + ".mcrl2", family.specification())),
        formula.equals(ALL_CAN_EAT),
        Optional.empty());
  }

  private Path text(String name, String content) {
    try {
      return Files.writeString(scratch.resolve(name), content + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
