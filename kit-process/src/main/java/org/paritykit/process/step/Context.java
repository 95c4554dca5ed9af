package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.AllowSet;
import org.paritykit.process.typing.PossibleNames;

/**
 * Where a term stands among the operators and parallel parts around it. That decides which of its
 * steps are worth finding, so each context keeps the terms that were met there. Threads share it.
 */
public final class Context {
  private static final byte YES = 1;
  private static final byte NO = 2;

  final AllowSet allowed;

  /** Whether no partner can join a step any more. */
  final boolean isOutermost;

  private final PossibleNames possible;
  private final Map<Value, LocalState> locals = new ConcurrentHashMap<>();

  /** Whoever knows a number got it after its entry was written, and copies keep all entries. */
  @SuppressWarnings("VolatileArrayField")
  private volatile LocalState[] numbered = new LocalState[0];

  private int localCount;
  private final Map<Network, Context> beneath = new ConcurrentHashMap<>();
  private @Nullable Context ofParts;

  /** By the number of some action names. An answer that a race loses is worked out again. */
  private byte[] takes = new byte[0];

  Context(AllowSet allowed, boolean isOutermost, PossibleNames possible) {
    this.allowed = allowed;
    this.isOutermost = isOutermost;
    this.possible = possible;
  }

  /** Returns whether a step with some action names may be of any use here. */
  public boolean mayTake(ActionNames names) {
    byte[] known = takes;
    byte answer = names.number < known.length ? known[names.number] : 0;
    return answer == 0 ? learn(names) : answer == YES;
  }

  private boolean learn(ActionNames names) {
    boolean accepts = allowed.accepts(names.numbers);
    byte[] known = takes;
    known = names.number < known.length ? known : Arrays.copyOf(known, 2 * names.number + 16);
    known[names.number] = accepts ? YES : NO;
    takes = known;
    return accepts;
  }

  /** Returns the context just beneath the operators of a network that stands here. */
  public Context beneath(Network network) {
    Context known = beneath.get(network);
    if (known == null) {
      AllowSet inner = allowed;
      for (int index = network.operators.size() - 1; index >= 0; index--) {
        ActionOperator operator = network.operators.get(index);
        inner = inner.beneath(operator, possible.beneath(operator));
      }
      beneath.putIfAbsent(network, new Context(inner, false, possible));
      known = requireNonNull(beneath.get(network));
    }
    return known;
  }

  /** Returns the context of the parts that run in parallel here. */
  public synchronized Context ofParts() {
    if (ofParts == null) {
      ofParts = new Context(allowed.ofOneAmongSeveral(), false, possible);
    }
    return ofParts;
  }

  /** Returns a context like this one that has met no term yet. */
  public Context fresh() {
    return new Context(allowed, isOutermost, possible);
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
