package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.Outline;
import org.paritykit.process.action.Wanted;
import org.paritykit.process.typing.PossibleNames;

/**
 * Where a term stands among the operators and parallel parts around it. That decides which of its
 * steps are worth finding, so each place keeps the terms that were met there. Threads share it.
 */
public final class Place {
  private static final byte YES = 1;
  private static final byte NO = 2;

  final Wanted wanted;

  /** Whether no partner can join a step any more. */
  final boolean isOutermost;

  private final PossibleNames possible;
  private final Map<Value, LocalState> locals = new ConcurrentHashMap<>();

  /** Whoever knows a number got it after its entry was written, and copies keep all entries. */
  @SuppressWarnings("VolatileArrayField")
  private volatile LocalState[] numbered = new LocalState[0];

  private int localCount;
  private final Map<Network, Place> beneath = new ConcurrentHashMap<>();
  private @Nullable Place ofParts;

  /** By the number of an outline. An answer that a race loses is just worked out again. */
  private byte[] takes = new byte[0];

  Place(Wanted wanted, boolean isOutermost, PossibleNames possible) {
    this.wanted = wanted;
    this.isOutermost = isOutermost;
    this.possible = possible;
  }

  /** Returns whether a step with an outline may be of any use here. */
  boolean mayTake(Outline outline) {
    byte[] known = takes;
    byte answer = outline.number < known.length ? known[outline.number] : 0;
    return answer == 0 ? learn(outline) : answer == YES;
  }

  private boolean learn(Outline outline) {
    boolean accepts = wanted.accepts(outline.names);
    byte[] known = takes;
    known = outline.number < known.length ? known : Arrays.copyOf(known, 2 * outline.number + 16);
    known[outline.number] = accepts ? YES : NO;
    takes = known;
    return accepts;
  }

  /** Returns the place just beneath the operators of a network that stands here. */
  Place beneath(Network network) {
    Place known = beneath.get(network);
    if (known == null) {
      Wanted inner = wanted;
      for (int index = network.operators.size() - 1; index >= 0; index--) {
        ActionOperator operator = network.operators.get(index);
        inner = inner.beneath(operator, possible.beneath(operator));
      }
      beneath.putIfAbsent(network, new Place(inner, false, possible));
      known = requireNonNull(beneath.get(network));
    }
    return known;
  }

  /** Returns the place of the parts that run in parallel here. */
  public synchronized Place ofParts() {
    if (ofParts == null) {
      ofParts = new Place(wanted.ofOneAmongSeveral(), false, possible);
    }
    return ofParts;
  }

  /** Returns a place like this one that has met no term yet. */
  Place fresh() {
    return new Place(wanted, isOutermost, possible);
  }

  public LocalState local(int number) {
    return numbered[number];
  }

  public LocalState local(Value term) {
    LocalState known = locals.get(term);
    return known != null ? known : add(term);
  }

  private synchronized LocalState add(Value term) {
    LocalState local = locals.get(term);
    if (local == null) {
      local = new LocalState(term, this, localCount);
      numbered = ObjectArrays.grow(numbered, localCount + 1);
      numbered[localCount++] = local;
      locals.put(term, local);
    }
    return local;
  }

  public synchronized int localCount() {
    return localCount;
  }
}
