package org.paritykit.lts;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.compare.ComparisonJob;
import org.paritykit.lts.difference.FormulaText;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.explain.ActionFormulas;
import org.paritykit.lts.explain.ComparisonSection;
import org.paritykit.lts.explain.Story;
import org.paritykit.lts.explain.StoryText;
import org.paritykit.model.Internal;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.report.Report;

/**
 * The verdict on two models. The reason for a {@code false} is worked out when it is first asked
 * for. Safe to share between threads.
 */
public final class Comparison {
  private final Relation relation;
  private final ComparisonJob job;
  private final @Nullable Supplier<Property> search;
  private final WarningLog log;
  private final Tally explored;
  private @Nullable Property difference;
  private @Nullable Story story;

  Comparison(
      Relation relation, ComparisonJob job, @Nullable Supplier<Property> search, WarningLog log) {
    this.relation = relation;
    this.job = job;
    this.search = search;
    this.log = log;
    this.explored = job.explored();
  }

  /** {@return whether the models are equivalent, or the first refines the second} */
  public boolean holds() {
    return search == null;
  }

  /**
   * {@return a formula that holds in the first model and not in the second, unless they are
   * related} It is text that {@code Formula.parse} of {@code kit-mucalc} reads.
   *
   * @throws org.paritykit.model.run.LimitException if it is longer than a formula may be
   */
  public Optional<String> formula() {
    return holds() ? Optional.empty() : Optional.of(exclusively(this::formulaText));
  }

  /** {@return the reason for the verdict, in lines for a person} */
  public String explanationText() {
    return holds() ? agreement() + "\n" : exclusively(() -> StoryText.of(story()));
  }

  /**
   * {@return a page that shows the two models side by side, and where they differ}
   *
   * @param title any text, such as the names of the models
   */
  public Report report(String title) {
    return exclusively(
        () -> {
          ComparisonSection section =
              new ComparisonSection(
                  title, job, holds() ? null : story(), holds() ? "" : formulaText());
          section.fact(
              relation instanceof Preorder ? "preorder" : "equivalence", relation.toString());
          if (holds()) {
            section.summary(agreement());
          }
          return Report.of(section).withWarnings(log.warnings());
        });
  }

  /**
   * Returns how many states, transitions and game nodes the verdict took.
   *
   * @hidden
   */
  @Internal
  public Tally explored() {
    return explored;
  }

  @Override
  public String toString() {
    return "Comparison(" + relation + ": " + holds() + ")";
  }

  private String agreement() {
    if (relation instanceof Equivalence equivalence) {
      return switch (equivalence) {
        case TRACE -> "The two have the same traces.";
        case WEAK_TRACE -> "The two have the same traces, if hidden steps are left out.";
        case SIM, READY_SIM -> "Each can match every step of the other, and go on doing so.";
        default -> "Modulo " + relation + ", the two reduce to the same model.";
      };
    }
    return switch ((Preorder) relation) {
      case SIM, READY_SIM -> "The second can match every step of the first, and go on doing so.";
      case TRACE, WEAK_TRACE -> "Every trace of the first is one of the second.";
      case FAILURES, WEAK_FAILURES ->
          "The second can do and refuse whatever the first can, after any trace.";
      case FAILURES_DIVERGENCE ->
          "Until it can go on for ever unseen, the second can do and refuse whatever the first can.";
    };
  }

  private String formulaText() {
    return FormulaText.of(difference(), new ActionFormulas(job), log.settings());
  }

  private Property difference() {
    if (difference == null) {
      difference = requireNonNull(search).get();
    }
    return difference;
  }

  private Story story() {
    if (story == null) {
      story = new Story(difference(), job, log.settings());
    }
    return story;
  }

  private <T> T exclusively(Supplier<T> work) {
    return job.first.source().exclusivelyWith(job.second.source(), work);
  }
}
