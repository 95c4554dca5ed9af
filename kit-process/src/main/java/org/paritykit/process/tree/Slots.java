package org.paritykit.process.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.StepPool;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.TreeComposer;

/**
 * A way to write states as vectors: a cut through the operator tree, with a slot for each node on
 * it. A slot holds the number of a local state, where 0 is the initial one. Threads may share it.
 */
public final class Slots {
  private final Semantics semantics;
  private final Node root;
  private final List<Node> nodes;
  private final Context[] contexts;
  private final Map<Node, Integer> slotOf = new HashMap<>();

  /** The nodes above the cut, each before those beneath it. */
  private final List<Node> networks = new ArrayList<>();

  /** Returns a slot for each part of the outermost network. */
  public static Slots outermost(Semantics semantics) {
    Node root = new Node(semantics);
    return new Slots(semantics, root, root.children(), new Context[0]);
  }

  /** Takes the nodes on the cut, and those contexts of an earlier cut that stay. */
  Slots(Semantics semantics, Node root, List<Node> nodes, @Nullable Context[] kept) {
    this.semantics = semantics;
    this.root = root;
    this.nodes = nodes;
    this.contexts = new Context[nodes.size()];
    for (int slot = 0; slot < contexts.length; slot++) {
      Node node = nodes.get(slot);
      Context context = slot < kept.length ? kept[slot] : null;
      contexts[slot] = context != null ? context : node.context.fresh();
      contexts[slot].local(node.initial);
      slotOf.put(node, slot);
    }
    networks.add(root);
    for (int index = 0; index < networks.size(); index++) {
      for (Node child : networks.get(index).children()) {
        if (!slotOf.containsKey(child)) {
          networks.add(child);
        }
      }
    }
  }

  public int count() {
    return contexts.length;
  }

  /** Returns what numbers the local states of a slot. */
  public Context context(int slot) {
    return contexts[slot];
  }

  /** Returns whether a slot holds a subsystem of several parts that can each have a slot. */
  public boolean canSplit(int slot) {
    return nodes.get(slot).children().size() > 1;
  }

  /**
   * Returns these with a slot for each part of a subsystem: the first part takes the subsystem's
   * slot, and the others come last. The other slots stay as they are.
   */
  public Slots split(int slot) {
    List<Node> parts = nodes.get(slot).children();
    List<Node> finer = new ArrayList<>(nodes);
    finer.set(slot, parts.get(0));
    finer.addAll(parts.subList(1, parts.size()));
    @Nullable Context[] kept = contexts.clone();
    kept[slot] = null;
    return new Slots(semantics, root, finer, kept);
  }

  /** Returns the state that a vector stands for. */
  public Value term(int[] vector, Values values) {
    if (contexts[0].local(vector[0]).term == semantics.terms.terminated) {
      return semantics.terms.terminated;
    }
    Map<Node, Value> terms = new HashMap<>();
    for (int index = networks.size() - 1; index >= 0; index--) {
      Node node = networks.get(index);
      List<Node> children = node.children();
      Value[] parts = new Value[children.size()];
      for (int part = 0; part < parts.length; part++) {
        Integer slot = slotOf.get(children.get(part));
        parts[part] =
            slot == null
                ? requireNonNull(terms.get(children.get(part)))
                : contexts[slot].local(vector[slot]).term;
      }
      terms.put(node, values.make(node.network(), parts));
    }
    return requireNonNull(terms.get(root));
  }

  /** Returns the vector of a state. */
  public int[] vector(Value state) {
    Value[] whole = state.parts;
    if (state == semantics.terms.terminated) {
      whole = new Value[contexts.length];
      Arrays.fill(whole, semantics.terms.done);
      whole[0] = state;
    }
    int[] vector = new int[contexts.length];
    Map<Node, Value[]> partsOf = new HashMap<>();
    partsOf.put(root, whole);
    for (Node node : networks) {
      Value[] parts = requireNonNull(partsOf.get(node));
      for (int part = 0; part < parts.length; part++) {
        Node child = node.children().get(part);
        Integer slot = slotOf.get(child);
        if (slot == null) {
          partsOf.put(child, parts[part].parts);
        } else {
          vector[slot] = contexts[slot].local(parts[part]).number;
        }
      }
    }
    return vector;
  }

  /** Returns what finds the steps of vectors, for the thread of a stepper. */
  public TreeComposer newComposer(Stepper stepper) {
    StepPool pool = new StepPool();
    Map<Node, TreeComposer> composers = new HashMap<>();
    for (int index = networks.size() - 1; index >= 0; index--) {
      Node node = networks.get(index);
      List<Node> children = node.children();
      int[] slots = new int[children.size()];
      @Nullable TreeComposer[] subsystems = new TreeComposer[slots.length];
      for (int part = 0; part < slots.length; part++) {
        slots[part] = slotOf.getOrDefault(children.get(part), -1);
        subsystems[part] = composers.get(children.get(part));
      }
      composers.put(
          node,
          new TreeComposer(
              node.network(),
              node.context,
              node.singles(),
              slots,
              subsystems,
              contexts,
              pool,
              stepper));
    }
    return requireNonNull(composers.get(root));
  }
}
