package org.paritykit.mucalc.product;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.SuccessorFunction;
import org.paritykit.mucalc.rows.StateNames;

/** A model whose successor function is asked about a state when the state is first needed. */
public final class GeneratedModel<S> extends Model {
  private static final int UNASKED = -1;
  private static final int CHECKPOINT_MASK = (1 << 10) - 1;

  private final SuccessorFunction<S> successors;
  private final Settings settings;
  private final int stateLimit;
  private final int transitionLimit;
  private final List<S> states = new ArrayList<>();
  private final Object2IntOpenHashMap<S> stateNumbers = new Object2IntOpenHashMap<>();
  private final List<String> labelTexts = new ArrayList<>();
  private final Object2IntOpenHashMap<String> labelNumbers = new Object2IntOpenHashMap<>();
  private final IntArrayList firsts = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private int transitionCount;
  private int askedCount;

  public GeneratedModel(S initial, SuccessorFunction<S> successors, Settings settings) {
    super(new int[0], new int[0]);
    this.successors = successors;
    this.settings = settings;
    stateLimit = settings.limit(Limit.NODES);
    transitionLimit = settings.limit(Limit.EDGES);
    stateNumber(initial);
  }

  /** Finds every state that can be reached. */
  public void complete() {
    for (int state = 0; state < states.size(); state++) {
      first(state);
    }
  }

  public S state(int number) {
    return states.get(number);
  }

  @Override
  public int initialState() {
    return 0;
  }

  @Override
  public int stateCount() {
    return states.size();
  }

  @Override
  public int transitionCount() {
    return transitionCount;
  }

  @Override
  public boolean isExplored(int state) {
    return firsts.getInt(state) != UNASKED;
  }

  @Override
  public boolean isComplete() {
    return askedCount == states.size();
  }

  @Override
  public int first(int state) {
    if (!isExplored(state)) {
      int first = transitionCount;
      successors.successors(states.get(state), this::addTransition);
      firsts.set(state, first);
      ends.set(state, transitionCount);
      askedCount++;
    }
    return firsts.getInt(state);
  }

  @Override
  public int end(int state) {
    return ends.getInt(state);
  }

  @Override
  public List<String> labelTexts() {
    return Collections.unmodifiableList(labelTexts);
  }

  @Override
  public StateNames names() {
    return new StateNames() {
      @Override
      public String name(int state) {
        return states.get(state).toString();
      }
    };
  }

  private void addTransition(String label, S target) {
    if ((transitionCount & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("exploring", states.size(), 0);
    }
    if (transitionCount == transitionLimit) {
      throw new LimitException(Limit.EDGES, transitionLimit, "the model has too many transitions");
    }
    labels = IntArrays.grow(labels, transitionCount + 1);
    targets = IntArrays.grow(targets, transitionCount + 1);
    labels[transitionCount] = labelNumber(requireNonNull(label));
    targets[transitionCount] = stateNumber(target);
    transitionCount++;
  }

  private int labelNumber(String label) {
    int number = labelNumbers.getOrDefault(label, labelTexts.size());
    if (number == labelTexts.size()) {
      labelNumbers.put(label, number);
      labelTexts.add(label);
    }
    return number;
  }

  private int stateNumber(S state) {
    int number = stateNumbers.getOrDefault(requireNonNull(state), states.size());
    if (number == states.size()) {
      if (number == stateLimit) {
        throw new LimitException(Limit.NODES, stateLimit, "the model has too many states");
      }
      stateNumbers.put(state, number);
      states.add(state);
      firsts.add(UNASKED);
      ends.add(UNASKED);
    }
    return number;
  }
}
