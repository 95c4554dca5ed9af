package org.paritykit.bench.sections;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bench.data.Batch;
import org.paritykit.bench.data.RandomFormulas;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.Mcrl2Values;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;

/**
 * Compares our data language with mCRL2's. An expression agrees if its action matches the label
 * that mCRL2 prints for it, so that label is read back too. A refusal is counted, but is no fault.
 */
final class DataComparison {
  static final int BATCH = 80;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Setup setup;
  private final int batches;
  private final Multiset<String> reasons = TreeMultiset.create();

  /** Those of the current row. */
  private final Multiset<Outcome> outcomes = EnumMultiset.create(Outcome.class);

  private enum Outcome {
    AGREED,
    REFUSED,
    DIFFERED
  }

  private DataComparison(Setup setup) {
    this.setup = setup;
    this.batches = setup.effort().runs() * setup.effort().runs();
  }

  static void run(Setup setup) {
    Optional<Mcrl2Values> values = Mcrl2Values.onPath(setup.processes(), setup.scratch());
    if (values.isEmpty() || setup.mcrl2().isEmpty()) {
      setup
          .report()
          .paragraph(
              "Nothing is compared: mCRL2's `mcrl2i`, `mcrl22lps`, `lps2lts`, `lts2pbes` and `pbessolve`"
                  + " are not all on the PATH.");
      return;
    }
    try {
      new DataComparison(setup).compare(values.get(), setup.mcrl2().get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void compare(Mcrl2Values values, Mcrl2 checker) throws IOException {
    Report report = setup.report();
    report.table("Kind", "Generated", "mCRL2 answers", "We agree", "We refuse", "We differ");
    for (Batch.Kind kind : Batch.Kind.values()) {
      for (int seed = 0; seed < batches; seed++) {
        Batch batch = Batch.random(kind, seed, BATCH);
        Specification specification = Specification.parse(batch.withActions());
        for (Map.Entry<Integer, String> label : values.labels(batch).entrySet()) {
          Lts model = Lts.builder().addTransition(0, label.getValue(), 1).build();
          String formula = "<" + batch.action(label.getKey()) + ">true";
          check(
              specification,
              model,
              formula,
              true,
              "the label " + label.getValue() + " of " + kind + " " + seed);
        }
      }
      finishRow(kind.name().toLowerCase(Locale.ROOT), batches * BATCH);
    }
    compareFormulas(checker);
    report.table("Reason of a refusal", "Cases");
    reasons.forEachEntry((reason, count) -> report.row(reason + " ...", Integer.toString(count)));
  }

  private void compareFormulas(Mcrl2 checker) throws IOException {
    Path scratch = setup.scratch();
    Path modelFile = Files.writeString(scratch.resolve("data.aut"), RandomFormulas.MODEL);
    Path declarations =
        Files.writeString(scratch.resolve("data.mcrl2"), RandomFormulas.SPECIFICATION);
    Specification specification = Specification.read(declarations);
    Lts model = Lts.read(modelFile);
    int count = 10 * batches;
    for (int seed = 0; seed < count; seed++) {
      String formula = RandomFormulas.random(seed);
      Path file = Files.writeString(scratch.resolve("data.mcf"), formula);
      Mcrl2.verdict(checker.within(PATIENCE).check(modelFile, file, declarations, scratch))
          .ifPresent(
              verdict ->
                  check(specification, model, formula, verdict.equals("true"), "the fixed model"));
    }
    finishRow("formulas", count);
  }

  private void check(
      Specification specification, Lts model, String formula, boolean expected, String where) {
    ModelChecker checker = ModelChecker.using(Solvers.auto()).withSpecification(specification);
    try {
      boolean agrees = checker.check(model, Formula.parse(formula)).holds() == expected;
      outcomes.add(agrees ? Outcome.AGREED : Outcome.DIFFERED);
      if (!agrees) {
        setup.report().fault("To mCRL2 `" + formula + "` is " + expected + " on " + where + ".");
      }
    } catch (InputException e) {
      refuse(e.diagnostic().message());
    } catch (LimitException e) {
      refuse("a limit is passed");
    }
  }

  private void refuse(String message) {
    outcomes.add(Outcome.REFUSED);
    String general =
        message.replaceAll("^the model's label .*? this action: ", "").replaceAll("'.*?'", "X");
    reasons.add(Splitter.on(' ').splitToStream(general).limit(3).collect(joining(" ")));
  }

  private void finishRow(String name, int generated) {
    List<String> cells = new ArrayList<>(List.of(name, "" + generated, "" + outcomes.size()));
    for (Outcome outcome : Outcome.values()) {
      cells.add("" + outcomes.count(outcome));
    }
    setup.report().row(cells.toArray(new String[0]));
    outcomes.clear();
  }
}
