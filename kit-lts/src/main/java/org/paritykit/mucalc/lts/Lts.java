package org.paritykit.mucalc.lts;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paritykit.lts.label.Hiding;
import org.paritykit.lts.label.Labels;
import org.paritykit.lts.read.ModelReader;
import org.paritykit.lts.transitions.FunctionModel;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.lts.transitions.Relabelling;
import org.paritykit.lts.write.AutWriter;
import org.paritykit.lts.write.DotWriter;
import org.paritykit.lts.write.FsmWriter;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.StateGraph;

/**
 * A labelled transition system: states {@code 0 .. stateCount() - 1}, one of them initial, each
 * with a list of transitions. Immutable.
 */
public final class Lts {
  private final LtsRows rows;
  private final List<Diagnostic> warnings;

  Lts(LtsRows rows) {
    this(rows, List.of());
  }

  private Lts(LtsRows rows, List<Diagnostic> warnings) {
    this.rows = rows;
    this.warnings = warnings;
  }

  /**
   * Reads an {@code .aut} or {@code .fsm} file.
   *
   * @param path the file, which may be compressed
   * @return its system
   * @throws org.paritykit.model.run.InputException if it cannot be read or is malformed
   */
  public static Lts read(Path path) {
    return read(Input.of(path));
  }

  /**
   * Reads {@code .aut} or {@code .fsm} text.
   *
   * @param input the text; its content tells the format
   * @return its system
   * @throws org.paritykit.model.run.InputException if it cannot be read or is malformed
   */
  public static Lts read(Input input) {
    return read(input, Settings.defaults());
  }

  /**
   * Reads {@code .aut} or {@code .fsm} text.
   *
   * @param input the text; its content tells the format
   * @param settings the threads, the limits, and who hears of warnings and progress
   * @return its system
   * @throws org.paritykit.model.run.InputException if it cannot be read or is malformed
   */
  public static Lts read(Input input, Settings settings) {
    WarningLog log = new WarningLog(settings);
    return new Lts(ModelReader.read(input, log.settings()), log.warnings());
  }

  /** {@return a builder over numbered states, which so far has the initial state 0 alone} */
  public static LtsBuilder builder() {
    return new LtsBuilder();
  }

  /**
   * Finds all states that can be reached from one, breadth first.
   *
   * @param <S> the type of the states: immutable, with {@code equals} and {@code hashCode}
   * @param initial the initial state
   * @param successors gives the transitions of a state; it is asked once for each
   * @return the system, and the object behind each of its states
   */
  public static <S> StateSpace<S> explore(S initial, SuccessorFunction<S> successors) {
    return explore(initial, successors, Settings.defaults());
  }

  /**
   * Finds all states that can be reached from one, breadth first.
   *
   * @param <S> the type of the states: immutable, with {@code equals} and {@code hashCode}
   * @param initial the initial state
   * @param successors gives the transitions of a state; it is asked once for each
   * @param settings the limits on states and transitions, and who hears of progress
   * @return the system, and the object behind each of its states
   */
  public static <S> StateSpace<S> explore(
      S initial, SuccessorFunction<S> successors, Settings settings) {
    FunctionModel<S> model = new FunctionModel<>(initial, successors::successors, settings);
    return new StateSpace<>(new Lts(model.completeToRows()), model.states());
  }

  /**
   * Explores all of a specification's state space.
   *
   * @param graph the state space, whose numbers the states keep
   * @return the system, whose states are named by their components
   * @throws InputException if a value does not reduce or a sum has no bound
   */
  public static Lts explore(StateGraph graph) {
    return new Lts(ProcessModel.rows(graph), graph.discovery().warnings());
  }

  /**
   * Wraps rows without copying them.
   *
   * @hidden
   */
  @Internal
  public static Lts of(LtsRows rows) {
    return new Lts(rows);
  }

  /**
   * Returns the arrays themselves.
   *
   * @hidden
   */
  @Internal
  public LtsRows rows() {
    return rows;
  }

  /**
   * Returns a log for a job on this system, which starts with what reading it warned of.
   *
   * @hidden
   */
  @Internal
  public WarningLog warningLog(Settings settings) {
    return new WarningLog(settings, warnings);
  }

  /** {@return the number of states} */
  public int stateCount() {
    return rows.stateCount;
  }

  /**
   * {@return the number of states that the model declares} It is {@link #stateCount}, unless the
   * model declares far more states than its transitions touch: the untouched ones, which cannot be
   * reached and have no transitions, are then left out.
   */
  public int declaredStateCount() {
    return rows.declaredStateCount();
  }

  /** {@return the number of transitions} */
  public int transitionCount() {
    return rows.transitionCount();
  }

  /** {@return the state in which formulas are checked} */
  public int initialState() {
    return rows.initialState;
  }

  /** {@return the distinct labels} */
  public List<String> labels() {
    return rows.labelTexts;
  }

  /**
   * {@return the number of transitions that leave a state}
   *
   * @param state a state of this system
   */
  public int transitionCount(int state) {
    return rows.offsets[checkIndex(state, rows.stateCount) + 1] - rows.offsets[state];
  }

  /**
   * {@return the label of one of a state's transitions}
   *
   * @param state a state of this system
   * @param index below {@link #transitionCount(int)}
   */
  public String label(int state, int index) {
    return rows.labelTexts.get(rows.labels[transition(state, index)]);
  }

  /**
   * {@return the state that one of a state's transitions enters}
   *
   * @param state a state of this system
   * @param index below {@link #transitionCount(int)}
   */
  public int target(int state, int index) {
    return rows.targets[transition(state, index)];
  }

  /**
   * {@return the number that a state has in the model's own text} An {@code .fsm} file counts from
   * 1, for one.
   *
   * @param state a state of this system
   */
  public long id(int state) {
    return rows.names.id(checkIndex(state, rows.stateCount));
  }

  /**
   * {@return what the model says about a state} That is its parameters' values in an {@code .fsm}
   * file, or the text of the object that it was built from.
   *
   * @param state a state of this system
   */
  public Optional<String> name(int state) {
    return Optional.ofNullable(rows.names.name(checkIndex(state, rows.stateCount)));
  }

  /**
   * {@return this system, with another spelling of the hidden action} No label changes. The one
   * given here is what {@code tau} in a formula stands for, and what {@link #hide} and {@link
   * #keep} leave of a step.
   *
   * @param label such as CADP's {@code i}, in place of {@code tau}
   */
  public Lts withHidden(String label) {
    return new Lts(rows.withHidden(requireNonNull(label)), warnings);
  }

  /**
   * {@return this system with some actions hidden} They are taken out of each label, whatever their
   * arguments, and a step that has no action left gets the hidden label. States and transitions
   * keep their numbers.
   *
   * @param names the names of the actions, such as {@code send} for {@code send(d1)}
   * @param settings who hears of progress, and of names that no label has
   */
  public Lts hide(Set<String> names, Settings settings) {
    return after(new Hiding(names, false), settings);
  }

  /**
   * {@return this system with all actions but some hidden} See {@link #hide}.
   *
   * @param names the names of the actions that stay visible
   * @param settings who hears of progress, and of names that no label has
   */
  public Lts keep(Set<String> names, Settings settings) {
    return after(new Hiding(names, true), settings);
  }

  private Lts after(Hiding hiding, Settings settings) {
    WarningLog log = warningLog(settings);
    hiding.warnOfUnknown(Labels.namesIn(labels()), "the model", log.settings());
    return new Lts(Relabelling.of(rows, hiding, settings), log.warnings());
  }

  /** {@return the reachable states, the deadlocks and the labels, counted} */
  public LtsSummary summary() {
    return summary(Settings.defaults());
  }

  /**
   * {@return the reachable states, the deadlocks and the labels, counted}
   *
   * @param settings who hears of progress
   */
  public LtsSummary summary(Settings settings) {
    return new LtsSummary(rows, settings);
  }

  /**
   * Writes this system in the format that a file's extension names.
   *
   * @param path the file, which appears whole or not at all
   */
  public void write(Path path) {
    Output output = Output.to(path);
    write(output, LtsFormat.of(output));
  }

  /**
   * Writes this system.
   *
   * @param output where it goes
   * @param format which format
   */
  public void write(Output output, LtsFormat format) {
    write(output, format, Settings.defaults());
  }

  /**
   * Writes this system.
   *
   * @param output where it goes
   * @param format which format
   * @param settings who hears of progress, and of what the format has no place for
   * @throws org.paritykit.model.run.InputException if the format cannot hold one of the labels
   */
  public void write(Output output, LtsFormat format, Settings settings) {
    switch (format) {
      case AUT -> AutWriter.write(rows, output, settings);
      case FSM -> FsmWriter.write(rows, output, settings);
      case DOT -> DotWriter.write(rows, output, settings);
    }
  }

  @Override
  public String toString() {
    return "Lts(" + stateCount() + " states, " + transitionCount() + " transitions)";
  }

  private int transition(int state, int index) {
    int offset = checkIndex(index, transitionCount(state));
    return rows.offsets[state] + offset;
  }
}
