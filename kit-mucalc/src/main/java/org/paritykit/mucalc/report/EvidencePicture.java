package org.paritykit.mucalc.report;

import static org.paritykit.mucalc.report.CheckSection.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;

/** Adds runs, and what else of the evidence there is room for, to the graph of a section. */
final class EvidencePicture {
  private final CheckSection section;
  private final StateNames names;
  private final BitSet gapSources = new BitSet();

  EvidencePicture(CheckSection section, StateNames names) {
    this.section = section;
    this.names = names;
  }

  /** Draws a run, with one arrow for its gap. */
  void run(List<TraceStep> steps, Gap gap) {
    for (int index = 0; index < steps.size(); index++) {
      if (index == gap.from()) {
        gap(steps, gap);
        index = gap.to();
      }
      step(steps.get(index));
    }
  }

  /** Returns the arrow for a step, which is drawn unless it is there or there is no room. */
  int step(TraceStep step) {
    int source = state(step.source());
    return source == NONE ? NONE : section.transition(source, step.label(), state(step.target()));
  }

  /** Does the same for the gap in a run. */
  int gap(List<TraceStep> steps, Gap gap) {
    int source = state(steps.get(gap.from()).source());
    if (source == NONE) {
      return NONE;
    }
    gapSources.set(source);
    return section.gap(source, gap.length(), state(steps.get(gap.to()).source()));
  }

  int state(State state) {
    return section.state(state.id(), detail(state));
  }

  /** Returns what the model says about a state. */
  String detail(State state) {
    return names.hasComponents()
        ? String.join("\n", names.components(state.id(), false))
        : state.name();
  }

  /** Draws what the evidence reaches from a state, the nearest first. */
  void reachedFrom(State start, LtsRows evidence) {
    IntArrayList queue = new IntArrayList();
    BitSet seen = new BitSet();
    for (int row = 0; row < evidence.stateCount && queue.isEmpty(); row++) {
      if (evidence.names.id(row) == start.id()) {
        queue.add(row);
        seen.set(row);
      }
    }
    for (int next = 0; next < queue.size(); next++) {
      int row = queue.getInt(next);
      for (int at = evidence.offsets[row]; at < evidence.offsets[row + 1]; at++) {
        if (section.isCut()) {
          return;
        }
        int target = evidence.targets[at];
        section.transition(state(evidence, row), label(evidence, at), state(evidence, target));
        if (!seen.get(target)) {
          seen.set(target);
          queue.add(target);
        }
      }
    }
  }

  /** Marks the drawn states that have more transitions in the evidence than a gap accounts for. */
  void markWhatIsMissing(LtsRows evidence) {
    for (int row = 0; row < evidence.stateCount; row++) {
      int source = section.find(evidence.names.id(row));
      if (source == NONE) {
        continue;
      }
      int missing = gapSources.get(source) ? -1 : 0;
      for (int at = evidence.offsets[row]; at < evidence.offsets[row + 1]; at++) {
        int target = section.find(evidence.names.id(evidence.targets[at]));
        missing += section.hasTransition(source, label(evidence, at), target) ? 0 : 1;
      }
      if (missing > 0) {
        section.markMore(source);
      }
    }
  }

  private int state(LtsRows evidence, int row) {
    String name = names.hasComponents() ? null : evidence.names.name(row);
    return state(new State(evidence.names.id(row), name == null ? "" : name));
  }

  private static String label(LtsRows evidence, int transition) {
    return evidence.labelTexts.get(evidence.labels[transition]);
  }
}
