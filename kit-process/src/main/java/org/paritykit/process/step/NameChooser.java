package org.paritykit.process.step;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;

/** Chooses which parts of a network may ever step together, whatever their states and data. */
public final class NameChooser extends GroupChooser {
  private final Context context;
  private final BiConsumer<int[], ActionNames[]> listener;

  /** The listener hears each choice: the parts, and the names that each of them does. */
  public NameChooser(
      Network network,
      Context context,
      Stepper stepper,
      BiConsumer<int[], ActionNames[]> listener) {
    super(network, context, stepper);
    this.context = context;
    this.listener = listener;
  }

  /** Goes through the choices, given all that each part may do. */
  public void choose(List<? extends Collection<ActionNames>> parts) {
    clear(parts.size());
    for (Collection<ActionNames> part : parts) {
      TransitionGroup[] own = new TransitionGroup[part.size()];
      int count = 0;
      for (ActionNames names : part) {
        own[count++] =
            new TransitionGroup(
                context, names, Value.NO_PARTS, TransitionGroup.NO_OPENS, TransitionGroup.NO_KIND);
      }
      addPart(own, count);
    }
    chooseAll();
  }

  @Override
  void take(int size) {
    ActionNames[] names = new ActionNames[size];
    Arrays.setAll(names, mover -> chosen[mover].names);
    listener.accept(Arrays.copyOf(chosenParts, size), names);
  }
}
