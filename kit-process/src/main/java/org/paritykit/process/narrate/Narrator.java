package org.paritykit.process.narrate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.step.CombinedStep;
import org.paritykit.process.step.Composer;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.OpenStep;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.StepSink;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.Terms;

/**
 * Takes single steps, and finds which components take part in each. It works on the terms of whole
 * states, in which the parts of the {@code init} keep their positions when they end.
 */
public final class Narrator {
  private static final int LONGEST_VALUE = 300;

  /** A sequential process in a state, with the name that it had at the start. */
  public record Leaf(String name, Value term) {}

  /** What one leaf does in a step. */
  public record LeafMove(Leaf before, Value action, Value after) {}

  /** A step of the whole. */
  public record Step(String label, Value action, Value target, List<PartMove> partMoves) {}

  /** What one of a network's parts does in a step. */
  public record PartMove(int part, Value action, Value target) {}

  private final Semantics semantics;
  private final Stepper stepper;

  /** For each part of the {@code init}, the names of its leaves. */
  private final List<List<String>> names = new ArrayList<>();

  public Narrator(Semantics semantics, Settings settings) {
    this.semantics = semantics;
    this.stepper = semantics.newStepper(settings);
    List<String> all = new ArrayList<>();
    for (Value part : parts(semantics.initial)) {
      names.add(new ArrayList<>());
      for (Value leaf : leavesOf(part)) {
        names.get(names.size() - 1).add(processOf(leaf));
        all.add(processOf(leaf));
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    for (List<String> some : names) {
      some.replaceAll(
          name ->
              all.indexOf(name) == all.lastIndexOf(name)
                  ? name
                  : name + "[" + counts.merge(name, 1, Integer::sum) + "]");
    }
  }

  private static List<Value> parts(Value state) {
    return List.of(state.parts);
  }

  /** Returns the terms that run in a term: control locations, or the mark of having ended. */
  public static List<Value> leavesOf(Value term) {
    List<Value> leaves = new ArrayList<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Value next = pending.pop();
      int count =
          Terms.isSequence(next) ? 1 : (next.head instanceof Network ? next.parts.length : 0);
      for (int index = count - 1; index >= 0; index--) {
        pending.push(next.parts[index]);
      }
      if (count == 0) {
        leaves.add(next);
      }
    }
    return leaves;
  }

  public static String processOf(Value leaf) {
    return leaf.head instanceof ControlLocation location ? location.process.name : "";
  }

  public List<Leaf> leaves(Value state) {
    List<Leaf> leaves = new ArrayList<>();
    List<Value> parts = parts(state);
    for (int part = 0; part < parts.size(); part++) {
      leaves.addAll(leaves(part, parts.get(part)));
    }
    return leaves;
  }

  /** Once processes have come or gone within a part, its leaves go by what they are now. */
  private List<Leaf> leaves(int part, Value term) {
    List<String> first = names.get(part);
    List<Value> terms = leavesOf(term);
    List<Leaf> leaves = new ArrayList<>();
    for (Value leaf : terms) {
      boolean keepsName = terms.size() == first.size() || !(leaf.head instanceof ControlLocation);
      leaves.add(new Leaf(keepsName ? first.get(leaves.size()) : processOf(leaf), leaf));
    }
    return leaves;
  }

  /** Returns the steps of a state, of which several may have the same label and target. */
  public synchronized List<Step> steps(Value state) {
    List<Step> found = stepper.run(() -> unlabelled(state));
    int most = stepper.evaluator.fuel.settings().limit(Limit.LABEL_LENGTH);
    List<Step> steps = new ArrayList<>();
    for (Step step : found) {
      steps.add(
          new Step(stepper.label(step.action, most), step.action, step.target, step.partMoves));
    }
    return steps;
  }

  private List<Step> unlabelled(Value state) {
    List<Step> steps = new ArrayList<>();
    if (state == semantics.terms.terminated) {
      return steps;
    }
    boolean hasEnded =
        Collections.frequency(parts(state), semantics.terms.done) == parts(state).size();
    if (hasEnded) {
      steps.add(
          new Step("", semantics.terminate(stepper.values), semantics.terms.terminated, List.of()));
    } else {
      stepper
          .composer((Network) state.head, semantics.outermost)
          .steps(
              Stepper.parts(state, semantics.outermost),
              (combined, movers) -> {
                Value target = stepper.values.make(state.head, movers.after(state.parts));
                steps.add(
                    new Step(
                        "",
                        requireNonNull(combined.action),
                        target,
                        partMoves(combined, movers, state.parts)));
              });
    }
    return steps;
  }

  private static List<PartMove> partMoves(
      CombinedStep combined, Composer composer, Value[] before) {
    List<PartMove> partMoves = new ArrayList<>();
    Value[] after = composer.after(before);
    int[] movers = composer.movers();
    for (int mover = 0; mover < movers.length; mover++) {
      partMoves.add(new PartMove(movers[mover], combined.actions[mover], after[movers[mover]]));
    }
    partMoves.sort(Comparator.comparingInt(PartMove::part));
    return partMoves;
  }

  /** Returns what each leaf does in a step. */
  public synchronized List<LeafMove> moves(Value state, Step step) {
    return stepper.run(
        () -> {
          List<LeafMove> moves = new ArrayList<>();
          for (PartMove partMove : step.partMoves) {
            Value part = parts(state).get(partMove.part);
            Context context = Stepper.contextOfParts(state, semantics.outermost);
            addMoves(part, context, partMove, leaves(partMove.part, part), moves);
          }
          return moves;
        });
  }

  private void addMoves(
      Value term, Context context, PartMove partMove, List<Leaf> leaves, List<LeafMove> moves) {
    Value running = Terms.isSequence(term) ? term.parts[0] : term;
    if (!(running.head instanceof Network network)) {
      moves.add(new LeafMove(leaves.get(0), partMove.action, partMove.target));
      return;
    }
    Value rest = running == term ? semantics.terms.done : term.parts[1];
    List<PartMove> inner = new ArrayList<>();
    stepper.evaluator.fuel.enter();
    stepper
        .composer(network, context)
        .stepsGiving(
            partMove.action,
            Stepper.parts(running, context),
            (combined, movers) -> {
              if (inner.isEmpty()
                  && stepper.rebuilt(network, movers.after(running.parts), rest)
                      == partMove.target) {
                inner.addAll(partMoves(combined, movers, running.parts));
              }
            });
    for (PartMove one : inner) {
      int first = 0;
      for (int part = 0; part < one.part; part++) {
        first += leavesOf(running.parts[part]).size();
      }
      Context inside = Stepper.contextOfParts(running, context);
      addMoves(running.parts[one.part], inside, one, leaves.subList(first, leaves.size()), moves);
    }
    if (inner.isEmpty()) {
      addChanged(leaves.subList(0, leavesOf(term).size()), partMove, moves);
    }
    stepper.evaluator.fuel.leave();
  }

  /** For a step that cannot be found again, such as one whose hidden data may be anything. */
  private static void addChanged(List<Leaf> before, PartMove partMove, List<LeafMove> moves) {
    List<Value> after = leavesOf(partMove.target);
    for (int index = 0; index < before.size(); index++) {
      Leaf leaf = before.get(index);
      if (after.size() == before.size()
          ? after.get(index) != leaf.term
          : !after.contains(leaf.term)) {
        Value now = after.size() == before.size() ? after.get(index) : partMove.target;
        moves.add(new LeafMove(leaf, partMove.action, now));
      }
    }
  }

  /** Returns what a leaf could do if nothing around it stood in the way. */
  public synchronized List<String> offers(Value leaf) {
    Set<String> texts = new LinkedHashSet<>();
    StepSink sink =
        new StepSink() {
          @Override
          public void closed(Value action, Value target) {
            texts.add(semantics.label(action, LONGEST_VALUE));
          }

          @Override
          public void open(OpenStep step) {
            Value sketch = step.sketch(stepper);
            if (sketch != null) {
              texts.add(semantics.label(sketch, LONGEST_VALUE));
            }
          }
        };
    try {
      return stepper.run(
          () -> {
            stepper.steps(leaf, semantics.terms.done, semantics.outermost.ofParts(), sink);
            return List.copyOf(texts);
          });
    } catch (InputException | LimitException e) {
      // A step that the operators rule out need not make sense.
      return List.copyOf(texts);
    }
  }

  public String text(Value value) {
    return semantics.text(value, LONGEST_VALUE);
  }

  public String label(Value action) {
    return semantics.label(action, LONGEST_VALUE);
  }
}
