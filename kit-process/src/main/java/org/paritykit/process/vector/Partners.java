package org.paritykit.process.vector;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.step.OpenStep;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.tree.Leaf;
import org.paritykit.process.tree.OperatorTree;
import org.paritykit.process.tree.Synchronisation;
import org.paritykit.process.vector.Events.LocalAction;

/** Sorts the steps of all leaves by their action names, and has each matched with its partners. */
final class Partners {
  private static final int FEW_SYNCHRONISATIONS = 1 << 12;
  private static final int GROWTH = 4;

  /** In transitions of a plain search. */
  private static final int WORK_OF_SYNCHRONISATION = 16;

  private final OperatorTree tree;
  private final Events events;
  private final Stepper stepper;
  private final Instances instances;
  private final List<Map<ActionNames, Port>> ports = new ArrayList<>();
  private final List<LocalAction> endings = new ArrayList<>();
  private boolean hasEnded;

  Partners(
      OperatorTree tree, List<Synchronisation> synchronisations, Events events, Stepper stepper) {
    this.tree = tree;
    this.events = events;
    this.stepper = stepper;
    this.instances = new Instances(events, stepper);
    for (Leaf leaf : tree.leaves) {
      Map<ActionNames, Port> own = new LinkedHashMap<>();
      for (ActionNames names : namesInText(leaf)) {
        own.put(names, new Port(leaf.slot, names));
      }
      ports.add(own);
      endings.add(events.localAction(leaf.slot, stepper.terms.done));
    }
    for (Synchronisation synchronisation : synchronisations) {
      add(synchronisation);
    }
  }

  void addClosed(Origin origin, Value multiAction, Value target) {
    Port port = port(origin, stepper.namesOf(multiAction));
    events.addMove(events.localAction(port.leaf, multiAction), origin, target);
    if (port.addOffer(multiAction)) {
      for (Matching matching : port.matchings) {
        matching.matchWith(port, multiAction);
      }
    }
  }

  void addOpen(Origin origin, OpenStep step) {
    Port port = port(origin, step.names);
    List<Value> sketch =
        stepper
            .run(() -> Optional.ofNullable(stepper.evaluator.fuel.attempt(() -> sketch(step))))
            .orElse(null);
    if (sketch != null && sketch.size() < step.names.symbols.size()) {
      return;
    }
    Port.Open open = new Port.Open(step, origin, sketch);
    port.opens.add(open);
    if (port.opens.size() > 1) {
      instances.add(port, open);
    } else {
      for (Matching matching : port.matchings) {
        matching.matchWith(port, null);
      }
    }
  }

  /** Returns a step's actions in the order of its names, or none if it can never be taken. */
  private List<Value> sketch(OpenStep step) {
    List<Value> actions = step.sketchedActions(stepper);
    return actions == null ? List.of() : Alphabet.byNames(actions);
  }

  /**
   * Takes a leaf that has ended. When all have, the first shows that {@code Terminate} was done.
   */
  void addEnd(Origin origin) {
    int leaf = origin.leaf().leaf.slot;
    events.addMove(endings.get(leaf), origin, leaf == 0 ? stepper.terms.terminated : origin.term());
    if (!hasEnded) {
      hasEnded = true;
      events.add(stepper.semantics.terminate(stepper.values), endings, null);
    }
  }

  /** The text does not tell the names of a leaf that has operators of its own. */
  private Port port(Origin origin, ActionNames names) {
    int leaf = origin.leaf().leaf.slot;
    Port port = ports.get(leaf).get(names);
    if (port == null) {
      port = new Port(leaf, names);
      ports.get(leaf).put(names, port);
      addSynchronisationsOf(port);
    }
    return port;
  }

  /**
   * Returns the synchronisations that the text shows. They may be many, so it tries for few first.
   */
  static List<Synchronisation> synchronisations(
      OperatorTree tree, Stepper stepper, LongConsumer work) {
    List<Set<ActionNames>> names = new ArrayList<>();
    for (Leaf leaf : tree.leaves) {
      names.add(namesInText(leaf));
    }
    int limit = stepper.evaluator.fuel.settings().limit(Limit.SYNCHRONISATIONS);
    for (long most = FEW_SYNCHRONISATIONS; most < limit; most *= GROWTH) {
      List<Synchronisation> all = tree.synchronisations(names, (int) most, stepper);
      if (all != null) {
        return all;
      }
      work.accept(GROWTH * most * WORK_OF_SYNCHRONISATION);
    }
    return withinLimit(tree, names, stepper);
  }

  private static Set<ActionNames> namesInText(Leaf leaf) {
    return requireNonNullElse(leaf.actionNames(), Set.of());
  }

  private static List<Synchronisation> withinLimit(
      OperatorTree tree, List<Set<ActionNames>> names, Stepper stepper) {
    Settings settings = stepper.evaluator.fuel.settings();
    List<Synchronisation> all =
        tree.synchronisations(names, settings.limit(Limit.SYNCHRONISATIONS), stepper);
    if (all == null) {
      throw stepper.semantics.span.pastLimit(
          Limit.SYNCHRONISATIONS,
          settings,
          "the components can step together in too many ways for a search by sets; an 'allow' leaves fewer");
    }
    return all;
  }

  private void addSynchronisationsOf(Port added) {
    List<Set<ActionNames>> names = new ArrayList<>();
    for (Map<ActionNames, Port> own : ports) {
      names.add(names.size() == added.leaf ? Set.of(added.names) : own.keySet());
    }
    Synchronisation.Participant own = new Synchronisation.Participant(added.leaf, added.names);
    List<Synchronisation> all = withinLimit(tree, names, stepper);
    events.listener().spend(all.size() * WORK_OF_SYNCHRONISATION);
    for (Synchronisation synchronisation : all) {
      if (synchronisation.participants().contains(own)) {
        add(synchronisation);
      }
    }
  }

  private void add(Synchronisation synchronisation) {
    Port[] own = new Port[synchronisation.participants().size()];
    for (int index = 0; index < own.length; index++) {
      Synchronisation.Participant participant = synchronisation.participants().get(index);
      own[index] = requireNonNull(ports.get(participant.slot()).get(participant.names()));
    }
    Matching matching = new Matching(synchronisation, own, instances, stepper);
    for (Port port : own) {
      port.matchings.add(matching);
    }
  }
}
