package org.paritykit.cli.simulate;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.Style;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;

/** Shows the steps and states of a simulation to a person. */
public final class Display {
  private static final int MOST_LISTED = 50;
  private static final int WIDEST_LABEL_COLUMN = 40;
  private static final int LONGEST_NOTE = 120;

  private final Simulation simulation;
  private final Channel out;

  public Display(Simulation simulation, Channel out) {
    this.simulation = simulation;
    this.out = out;
  }

  /** Shows all steps so far. */
  public void run() {
    OptionalInt loopStart = simulation.run().loopStart();
    for (int index = 0; index < simulation.length() && !out.isLost(); index++) {
      if (index == loopStart.orElse(-1)) {
        out.line("The loop starts here:");
      }
      step(index);
    }
    if (loopStart.isPresent()) {
      out.line("The run is back at the start of its loop.");
    }
  }

  /** Shows the steps from an index on. */
  void stepsFrom(int first) {
    for (int index = first; index < simulation.length() && !out.isLost(); index++) {
      step(index);
    }
  }

  private void step(int index) {
    WalkStep step = simulation.step(index);
    out.append("Step " + (index + 1) + ": ");
    out.append(Style.GOOD, step.label());
    out.line(step.target().id().isPresent() ? " --> " + step.target().id().getAsLong() : "");
    for (String change : step.changes()) {
      out.line("    " + change);
    }
  }

  /** Shows the state, and what is possible in it. */
  public void situation() {
    state(simulation.enabled().isEmpty());
    enabled("");
  }

  /** With offers, it says what each component is ready for. */
  public void state(boolean withOffers) {
    WalkState state = simulation.state();
    if (state.id().isPresent()) {
      out.line("In " + state + ".");
      return;
    }
    out.line("State:");
    for (String line : state.componentLines(withOffers)) {
      out.line("    " + line);
    }
  }

  /** Lists the possible steps whose labels contain a text, by their numbers among all. */
  public void enabled(String text) {
    List<WalkStep> all = simulation.enabled();
    if (all.isEmpty()) {
      out.line("No step is possible: this is a deadlock.");
      return;
    }
    List<Integer> matching = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      if (all.get(index).label().contains(text)) {
        matching.add(index);
      }
    }
    out.line(matching.isEmpty() ? "No possible step has that text." : "Possible steps:");
    List<Integer> listed = matching.subList(0, Math.min(matching.size(), MOST_LISTED));
    int width = 0;
    for (int index : listed) {
      width = Math.max(width, Math.min(WIDEST_LABEL_COLUMN, all.get(index).label().length()));
    }
    int digits = Integer.toString(all.size()).length();
    for (int index : listed) {
      WalkStep step = all.get(index);
      String note =
          note(step, all.stream().filter(other -> other.label().equals(step.label())).toList());
      out.append(Strings.padStart(Integer.toString(index + 1), digits + 2, ' ') + "  ");
      if (note.isEmpty()) {
        out.line(step.label());
      } else {
        out.append(Strings.padEnd(step.label(), width, ' ') + "   ");
        out.append(Style.ASIDE, Ascii.truncate(note, LONGEST_NOTE, " ..."));
        out.line("");
      }
    }
    if (listed.size() < matching.size()) {
      out.line("  and " + (matching.size() - listed.size()) + " more, which 'steps TEXT' searches");
    }
  }

  /** Says who takes a step, or what it changes where that alone tells it from others. */
  private static String note(WalkStep step, List<WalkStep> withLabel) {
    if (step.target().id().isPresent()) {
      return "--> " + step.target().id().getAsLong();
    }
    String movers = movers(step);
    Set<String> common = null;
    for (WalkStep other : Iterables.limit(withLabel, MOST_LISTED)) {
      if (!other.equals(step) && movers(other).equals(movers)) {
        common = common == null ? new HashSet<>(step.changes()) : common;
        common.retainAll(other.changes());
      }
    }
    if (common == null) {
      return step.source().components().size() > 1 ? movers : "";
    }
    List<String> own = new ArrayList<>(step.changes());
    own.removeAll(common);
    return String.join("; ", own);
  }

  private static String movers(WalkStep step) {
    return String.join(", ", Lists.transform(step.moves(), move -> move.before().name()));
  }

  /** Lists what only other runs with the same labels can do. */
  public void elsewhere(Collection<String> labels) {
    if (!labels.isEmpty()) {
      out.line("Possible on other runs with the same labels:");
      Iterables.limit(labels, MOST_LISTED).forEach(label -> out.line("     " + label));
    }
    if (labels.size() > MOST_LISTED) {
      out.line("  and " + (labels.size() - MOST_LISTED) + " more");
    }
  }

  public void line(String text) {
    out.line(text);
  }
}
