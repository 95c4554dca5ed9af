package org.paritykit.bes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.instantiate.InstanceRows;
import org.paritykit.bes.instantiate.Instantiation.Solved;
import org.paritykit.bes.proof.UsedEquations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.write.UnlistedSection;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification;
import org.paritykit.model.verify.Verifier;

/**
 * The value of one instance of a {@link ParameterisedSystem}, and on demand the reasons for it.
 *
 * <p>If sets of instances gave the value, single ones are worked out when a method needs them. That
 * method throws a {@link org.paritykit.model.run.LimitException} if they are too many for the
 * memory.
 */
public final class Decision {
  private final String instance;
  private final boolean value;
  private final List<Diagnostic> warnings;

  /** Just one of these is there. */
  private final @Nullable Solved solved;

  private final @Nullable SetDecision sets;

  /** Jobs on one system take turns. */
  private final Object lock;

  Decision(
      String instance,
      @Nullable Solved solved,
      @Nullable SetDecision sets,
      List<Diagnostic> warnings,
      Object lock) {
    this.instance = instance;
    this.value = solved != null ? solved.value() : requireNonNull(sets).value.value();
    this.solved = solved;
    this.sets = sets;
    this.warnings = warnings;
    this.lock = lock;
  }

  /** {@return the value of the initial instance} */
  public boolean value() {
    return value;
  }

  /** {@return the search that gave the value, which is never {@link Search#AUTO}} */
  public Search search() {
    return solved != null ? solved.exploration().search() : Search.SYMBOLIC;
  }

  /** {@return the number of instances that were met before the value was known} */
  public BigInteger instancesMet() {
    return solved != null
        ? BigInteger.valueOf(solved.instantiation().instanceCount())
        : onSets(found -> found.value.instancesMet());
  }

  /** {@return the same, or {@link Integer#MAX_VALUE} if it is larger} */
  public int instanceCount() {
    return instancesMet().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  /**
   * {@return the solution of the game that was explored, whose node 0 is the initial instance} What
   * was left unexplored stands in it as dead ends that the winner of that node loses.
   */
  public Solution solution() {
    return (solved != null ? solved : onSets(SetDecision::searched)).exploration().solution();
  }

  /**
   * {@return a solved system without parameters, whose variables are instances such as {@code X(3,
   * true)}} It has all that the initial one leads to if the search went through them all, and
   * otherwise those of the {@link #evidence}. An argument on which no value depends reads {@code
   * _}. It is made anew at each call, in linear time.
   */
  public Valuation<String> valuation() {
    return valuation(solved != null ? solved : onSets(SetDecision::searched));
  }

  private Valuation<String> valuation(Solved part) {
    Solution solution = part.exploration().solution();
    InstanceRows rows = part.instantiation().rows(solution.game().arena());
    Valuation<String> explored =
        new Valuation<>(new EquationSystem<>(rows.system, warnings), rows.moved(solution), false);
    if (part.isComplete()) {
      return explored;
    }
    NamedSystem<String> proof = explored.evidence().system().stored;
    return new Valuation<>(
        new EquationSystem<>(proof, warnings), UsedEquations.solution(proof, value), true);
  }

  /** {@return the instances that prove the value} */
  public SystemEvidence<String> evidence() {
    return valuation(solved != null ? solved : onSets(SetDecision::wholeProof)).evidence();
  }

  /**
   * {@return a solved system that holds the proof, unless sets found one that is too large to read}
   * It is the {@link #valuation} if single instances gave the value.
   */
  public Optional<Valuation<String>> readableValuation() {
    Optional<Solved> part =
        solved != null
            ? Optional.of(solved)
            : onSets(found -> Optional.ofNullable(found.smallProof()));
    return part.map(this::valuation);
  }

  /** {@return the proof in words, or its size if sets have found one that is too large to list} */
  public String explanation() {
    return readableValuation()
        .map(valuation -> valuation.evidence().explanation())
        .orElseGet(() -> abridged() + ".\n" + onSets(SetDecision::sizeOfProof));
  }

  /**
   * {@return a page that shows the value and as much of its proof as {@link #explanation} knows}
   *
   * @param title any text, such as the name of the system's file
   */
  public Report report(String title) {
    Optional<Valuation<String>> valuation = readableValuation();
    if (valuation.isPresent()) {
      return valuation.get().report(title);
    }
    UnlistedSection section = new UnlistedSection(title, instance, value);
    section.summary(abridged() + ".");
    section.explanation(onSets(SetDecision::sizeOfProof));
    section.fact("instances", String.format(Locale.ROOT, "%,d", instancesMet()));
    return Report.of(section).withWarnings(warnings);
  }

  /**
   * Has an independent verifier check the proof: as sets if they found it, and instance by instance
   * unless it is too large for that.
   *
   * @param settings who hears the progress
   * @throws IllegalStateException if the proof is rejected, which is a bug of the solver
   */
  public void verify(Settings settings) {
    if (solved == null) {
      onSets(SetDecision::verified);
      return;
    }
    Verification verdict = Verifier.verify(solved.exploration().solution(), settings);
    if (!verdict.isValid()) {
      throw new IllegalStateException("the verifier rejects the solution: " + verdict);
    }
  }

  /**
   * If sets gave the value, solves them again and checks each step against the solver of single
   * nodes. That lists the game, and is meant for small systems.
   *
   * @throws IllegalStateException if a step is rejected, which is a bug of the solver
   */
  public void audit() {
    if (sets != null) {
      onSets(SetDecision::audited);
    }
  }

  private <T> T onSets(Function<SetDecision, T> work) {
    synchronized (lock) {
      return work.apply(requireNonNull(sets));
    }
  }

  private String abridged() {
    return Symbols.abridged(instance, 600) + " is " + value;
  }

  /** Returns the instance and its value, as in {@code X(0) is true}. */
  @Override
  public String toString() {
    return instance + " is " + value;
  }
}
