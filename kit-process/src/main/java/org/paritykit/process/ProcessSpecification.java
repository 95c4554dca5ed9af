package org.paritykit.process;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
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
   * {@return the specification in an input, with other values for some constants} Unlike {@link
   * #withConstant}, this also reads one that cannot start without them.
   *
   * @param input where it is
   * @param constants a data expression for each name, in place of its equations
   * @param settings the limits on its size and on single steps, and who hears of likely slips
   * @throws InputException if it cannot be read, is malformed, or a name or value does not fit it
   */
  public static ProcessSpecification read(
      Input input, Map<String, String> constants, Settings settings) {
    WholeText text = WholeText.read(input, settings, Format.SPECIFICATION);
    return of(text, null, new LinkedHashMap<>(constants), null, settings);
  }

  /**
   * Returns the specification in a text, with another process for its {@code init}, other values
   * for constants, and the actions hidden whose names pass a test, as far as these are given.
   *
   * @hidden
   */
  @Internal
  public static ProcessSpecification of(
      WholeText text,
      @Nullable WholeText init,
      Map<String, String> constants,
      @Nullable Predicate<String> isHidden,
      Settings settings) {
    return new ProcessSpecification(
        Semantics.of(text, init, constants, isHidden, settings), settings);
  }

  /**
   * {@return this specification with another process in place of its {@code init}}
   *
   * @param process such as {@code Queue([])} or {@code hide({move}, Relay)}
   * @throws InputException if the process is malformed
   */
  public ProcessSpecification withInit(String process) {
    return of(semantics.text, WholeText.of("<init>", process), semantics.constants, null, settings);
  }

  /**
   * {@return this specification with a value in place of the equations of a constant}
   *
   * @param name such as {@code N}, which {@code map} or {@code glob} declares
   * @param value a data expression of its sort, such as {@code 3} or {@code [red, green]}
   * @throws InputException if there is no such constant, or the value does not fit it
   */
  public ProcessSpecification withConstant(String name, String value) {
    Map<String, String> constants = new LinkedHashMap<>(semantics.constants);
    constants.put(name, value);
    return of(semantics.text, semantics.otherInit, constants, null, settings);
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
