package org.paritykit.lts.transitions;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.process.Component;

/** Describes a state of a specification, with a line on each component. */
public final class ComponentLines {
  private static final int MOST_OFFERS = 6;

  private ComponentLines() {}

  /** With offers, a line also says what its component is ready for. */
  public static List<String> of(List<Component> components, boolean withOffers) {
    List<String> lines = new ArrayList<>();
    for (Component component : components) {
      boolean waits = withOffers && !component.process().isEmpty();
      lines.add(component + (waits ? waitingFor(component.offers()) : ""));
    }
    return lines.isEmpty() ? List.of("every component has ended") : lines;
  }

  private static String waitingFor(List<String> offers) {
    if (offers.isEmpty()) {
      return " can do nothing";
    }
    int more = offers.size() - MOST_OFFERS;
    return " waits to do "
        + String.join(" or ", offers.subList(0, Math.min(offers.size(), MOST_OFFERS)))
        + (more > 0 ? " or " + more + " more" : "");
  }
}
