package org.paritykit.view.session;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.Comparer;
import org.paritykit.lts.Comparison;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.walk.Run;
import org.paritykit.lts.walk.Trace;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.files.EquivalenceFile;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.process.StateGraph;
import org.paritykit.view.files.ReadModel;
import org.paritykit.view.files.ViewInputs;
import org.paritykit.view.jobs.Job;
import org.paritykit.view.jobs.Json;
import org.paritykit.view.jobs.Problem;

/**
 * One property on one model, and how far its check has come. It keeps the verdict, the explanation
 * and the counterexample, but not the game, which may fill the heap.
 */
final class Check implements Json {
  private static final Duration TICK = Duration.ofMillis(100);

  /** A proof that took longer may take as long again to explain, while other formulas wait. */
  private static final Duration QUICK = Duration.ofSeconds(1);

  private enum Stage {
    WAITING,
    RUNNING,
    CANCELLED,
    ENDED
  }

  /** Differs from that of every other check of the session. */
  final int number;

  final Property property;
  private final Edition edition;
  private final ViewInputs inputs;
  private final boolean mustExplain;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private Stage stage;
  private @Nullable Job<Boolean> job;
  private volatile @Nullable Boolean verdict;
  private volatile String explanation = "";
  private volatile @Nullable Trace trace;

  Check(int number, Property property, Edition edition, ViewInputs inputs, boolean mustExplain) {
    this.mustExplain = mustExplain;
    this.number = number;
    this.property = property;
    this.edition = edition;
    this.inputs = inputs;
    problems.addAll(property.problems);
    stage = property.isRead() && edition.model != null ? Stage.WAITING : Stage.ENDED;
  }

  /** Checks the property, unless that has been cancelled, and waits for the end. */
  void run() {
    Job<Boolean> started;
    synchronized (this) {
      if (stage != Stage.WAITING) {
        return;
      }
      stage = Stage.RUNNING;
      // One core is left for the steps and the browser.
      int spare = Runtime.getRuntime().availableProcessors() - 1;
      Settings settings = inputs.settings();
      settings = settings.withThreads(Math.max(1, Math.min(settings.threads(), spare)));
      job = started = new Job<>(settings, own -> decide(own.withWarnings(this::warn)));
    }
    while (!started.await(TICK)) {
      if (started.elapsed().compareTo(inputs.timeout()) > 0) {
        end(Problem.error("out of time", "Allow more with --timeout SECONDS."));
        started.cancel();
      }
    }
    end(started.isCancelled() || started.result().isPresent() ? List.of() : started.errors());
  }

  private synchronized void end(List<Problem> errors) {
    if (stage == Stage.RUNNING) {
      stage = Stage.ENDED;
      problems.addAll(errors);
    }
    job = null;
  }

  synchronized void cancel() {
    if (stage != Stage.ENDED) {
      stage = Stage.CANCELLED;
    }
    if (job != null) {
      job.cancel();
    }
  }

  /** Each copy of a specification gives its warnings again, and the page has those already. */
  private synchronized void warn(Diagnostic warning) {
    if (!model().warnings.contains(warning)) {
      problems.add(new Problem(warning, false));
    }
  }

  private boolean decide(Settings settings) {
    EquivalenceFile file = property.equivalence;
    if (file != null) {
      Source first = model().copyOf(file.first(), settings);
      Source second = model().copyOf(file.second(), settings);
      Comparison comparison =
          Comparer.using(inputs.solver())
              .withSettings(settings)
              .compare(first, second, file.equivalence(), false);
      verdict = comparison.holds();
      explanation = comparison.explanationText();
      return comparison.holds();
    }
    CheckResult result = result(settings);
    verdict = result.holds();
    if (result.holds() && !mustExplain && result.solvingTime().compareTo(QUICK) > 0) {
      return true;
    }
    explanation = result.explanationText();
    Run run = result.run();
    boolean isOneRun = !(result.explanation() instanceof Explanation.Tree);
    if (!run.steps().isEmpty() && (isOneRun || !result.holds())) {
      trace = Trace.of(run, settings);
    }
    return result.holds();
  }

  /** Checks the formula anew. */
  CheckResult result(Settings settings) {
    Formula formula = requireNonNull(property.formula);
    ModelChecker checker = inputs.checker().withSettings(settings);
    Source source = model().copy(settings);
    StateGraph graph = source.specification();
    if (graph != null) {
      return checker.check(graph, formula);
    }
    Specification declarations = edition.declarations;
    return (declarations == null ? checker : checker.withSpecification(declarations))
        .check(source.stateSpace(settings), formula);
  }

  private ReadModel model() {
    return requireNonNull(edition.model);
  }

  /** Returns the witness or the counterexample; of one that branches, the part before that. */
  Optional<Trace> trace() {
    return Optional.ofNullable(trace);
  }

  /** Writes what is too long to be sent again and again. */
  void writeDetails(JsonGenerator json) throws IOException {
    WholeText text = property.text;
    json.writeStringField("file", text == null ? "" : text.name());
    json.writeStringField("text", text == null ? "" : text.string());
    json.writeStringField("explanation", explanation);
  }

  @Override
  public synchronized void writeFields(JsonGenerator json) throws IOException {
    json.writeNumberField("number", number);
    json.writeStringField("name", property.name);
    json.writeStringField("stage", stage.name().toLowerCase(Locale.ROOT));
    if (verdict != null) {
      json.writeBooleanField("verdict", verdict);
      json.writeBooleanField("hasRun", trace != null);
      json.writeBooleanField("isExplained", !explanation.isEmpty());
      json.writeBooleanField("hasPlay", property.formula != null);
    }
    if (property.expected.isPresent()) {
      json.writeBooleanField("expected", property.expected.get());
    }
    if (stage == Stage.RUNNING && job != null) {
      job.writeProgress(json);
    }
    Problem.writeAll(json, List.copyOf(problems));
  }
}
