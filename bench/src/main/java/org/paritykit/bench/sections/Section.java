package org.paritykit.bench.sections;

import java.util.Locale;
import java.util.function.Consumer;

/** The parts of the benchmark, in the order in which they run. */
public enum Section {
  GAMES("Solving games, whole process", Games::run),
  WARM("Solving alone, warm", WarmSolving::run),
  CORES("Solving on two cores against one", Cores::run),
  CHECKS("Checking specifications, whole process", Checks::run),
  CONVERT("From a specification to its state space, whole process", Conversions::run),
  STATES("Ten times the states of a specification", StateScaling::run),
  REDUCE("Reducing state spaces, whole process", Equivalences::reduce),
  COMPARE("Comparing two specifications, whole process", Equivalences::compare),
  QUOTIENTS("Reducing ten times the transitions", Equivalences::scale),
  SYSTEMS("Equation systems against the same problem as a game", Systems::run),
  PBES("Equation systems with parameters, whole process", ParameterisedSystems::run),
  LTL("LTL: automata against Spot's, and checks against the mu-calculus", TemporalLogic::run),
  SYNTHESIS("Synthesis: checked circuits, and their gates", Synthesis::run),
  REALIZABILITY("Deciding synthesis tasks, whole process", Realizability::run),
  WALK("One step in the page of `view`", Walking::run),
  STARTUP("Tiny jobs against an empty Java program", Startup::run),
  SCALING("Ten times the input", Scaling::run),
  EVIDENCE("What evidence adds", EvidenceCost::run),
  FLY("On the fly against building the whole game", OnTheFly::run),
  DEEP("Deep bugs, and what the search for them costs", DeepSearch::run),
  RESETS("The least reset set against the largest, warm", Resets::run),
  INCREMENTAL("Solving again after one random edge edit, warm", Incremental::run),
  KERNELS("Warm kernels, by JMH", Kernels::run),
  EVALUATOR("The evaluator of data, by JMH", EvaluatorSpeed::run),
  DATA("The data language against mCRL2's", DataComparison::run),
  HEAVY("The first states where data is the work, on one thread", HeavyData::run),
  HUGE("A huge game, solved and verified", HugeGame::run),
  VAST("A vast specification, checked for deadlock", VastSpecification::run),
  SETS("Vast specifications and systems, against mCRL2 on sets of states", StateSets::run);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods have no state.
  private final Consumer<Setup> body;

  Section(String title, Consumer<Setup> body) {
    this.title = title;
    this.body = body;
  }

  /** Tells whether this takes so much time and room that it runs only if it is named. */
  public boolean isOnRequest() {
    return this == HEAVY || this == HUGE || this == VAST || this == SETS;
  }

  public void run(Setup setup) {
    setup.report().heading(title);
    body.accept(setup);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
