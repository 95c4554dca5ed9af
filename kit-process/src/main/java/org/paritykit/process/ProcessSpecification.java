package org.paritykit.process;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.explore.Discovery;
import org.paritykit.process.narrate.Narrator;
import org.paritykit.process.step.Semantics;

/**
 * A specification in mCRL2's process language, without time and probabilities. It is checked and
 * compiled when it is read. Immutable, and safe to share between threads.
 */
public final class ProcessSpecification {
  private final Semantics semantics;
  private final Settings settings;
  private @Nullable Narrator narrator;

  private ProcessSpecification(WholeText text, Settings settings) {
    this(Semantics.of(text, settings), settings);
  }

  private ProcessSpecification(Semantics semantics, Settings settings) {
    this.semantics = semantics;
    this.settings = settings;
    for (Diagnostic warning : semantics.warnings) {
      settings.warn(warning);
    }
  }

  /**
   * {@return the specification that a text spells}
   *
   * @param text sections such as {@code act} and {@code proc}, and one {@code init}
   * @throws InputException if it is malformed
   */
  public static ProcessSpecification parse(String text) {
    return new ProcessSpecification(WholeText.of("<specification>", text), Settings.defaults());
  }

  /**
   * {@return the specification in a file}
   *
   * @param file where it is
   * @throws InputException if it cannot be read or is malformed
   */
  public static ProcessSpecification read(Path file) {
    return read(Input.of(file), Settings.defaults());
  }

  /**
   * {@return the specification in an input}
   *
   * @param input where it is
   * @param settings the limits on its size and on single steps, and who hears of likely slips
   * @throws InputException if it cannot be read or is malformed
   */
  public static ProcessSpecification read(Input input, Settings settings) {
    return new ProcessSpecification(
        WholeText.read(input, settings, Format.SPECIFICATION), settings);
  }

  /**
   * Returns the specification in a text, with another process for its {@code init} and with the
   * actions hidden whose names pass a test, as far as these are given.
   *
   * @hidden
   */
  @Internal
  public static ProcessSpecification of(
      WholeText text,
      @Nullable WholeText init,
      @Nullable Predicate<String> isHidden,
      Settings settings) {
    return new ProcessSpecification(Semantics.of(text, init, isHidden, settings), settings);
  }

  /**
   * {@return this specification with another process in place of its {@code init}}
   *
   * @param process such as {@code Queue([])} or {@code hide({move}, Relay)}
   * @throws InputException if the process is malformed
   */
  public ProcessSpecification withInit(String process) {
    return of(semantics.text, WholeText.of("<init>", process), null, settings);
  }

  /** {@return the state that it starts in, from which one can step through it} */
  public ProcessState initialState() {
    return state(semantics.initial);
  }

  /** {@return its state space, of which nothing is explored yet, with the default settings} */
  public StateGraph stateGraph() {
    return stateGraph(Settings.defaults());
  }

  /**
   * {@return its state space, of which nothing is explored yet}
   *
   * @param settings the threads and limits of the exploration, and who hears of its progress
   */
  public StateGraph stateGraph(Settings settings) {
    return new StateGraph(this, new Discovery(semantics, settings));
  }

  synchronized ProcessState state(Value term) {
    if (narrator == null) {
      narrator = new Narrator(semantics, settings);
    }
    return new ProcessState(narrator, term);
  }

  /** Returns the name of its input. */
  @Override
  public String toString() {
    return semantics.text.name();
  }
}
