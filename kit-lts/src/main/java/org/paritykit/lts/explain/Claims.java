package org.paritykit.lts.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Steps;

/** Puts the difference of a story into words. */
final class Claims {
  private static final int MOST_LINES = 24;
  private static final int MOST_ACTIONS = 16;

  private final Story story;
  private final List<String> lines = new ArrayList<>();

  private Claims(Story story) {
    this.story = story;
  }

  /** Returns one sentence, or several lines if the state is not simple to describe. */
  static List<String> of(Story story) {
    Claims claims = new Claims(story);
    claims.tell();
    return claims.lines;
  }

  private void tell() {
    String start = story.isWeak ? "Before any visible step" : "At the start";
    String subject =
        (story.trace.isEmpty() ? start : "After " + list(story.trace, " . "))
            + ", the "
            + story.who();
    String simple = simply(story.ending);
    if (simple != null) {
      lines.add(subject + " can " + simple + ", and the " + story.whoElse() + " cannot.");
      return;
    }
    lines.add(subject + " can be in a state where it:");
    describe(story.ending, "  ");
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES, lines.size()).clear();
      lines.add("  and more, which the formula says.");
    }
    lines.add("The " + story.whoElse() + " cannot be in such a state then.");
  }

  /** Returns what a model can do if it has a property, or null if that takes more than a phrase. */
  private @Nullable String simply(Property property) {
    if (property.kind == Property.Kind.DIVERGES && property.part() == Property.TRUE) {
      return "go on for ever unseen";
    }
    if (isOneStep(property)) {
      return "do " + action(property.step);
    }
    IntArrayList refused = new IntArrayList();
    for (Property part : property.conjuncts()) {
      Property offer = part.negated();
      offer =
          offer.kind == Property.Kind.DIAMOND && offer.step == Property.UNSEEN
              ? offer.part()
              : offer;
      if (!isOneStep(offer)) {
        return null;
      }
      if (offer.step != Steps.TAU || !story.isWeak) {
        refused.add(offer.step);
      }
    }
    boolean isAtRest = refused.size() < property.conjuncts().size();
    String refusal = "refuse " + list(refused, " and ");
    return !isAtRest ? refusal : refused.isEmpty() ? "come to rest" : "come to rest and " + refusal;
  }

  private static boolean isOneStep(Property property) {
    return property.kind == Property.Kind.DIAMOND
        && property.step >= 0
        && property.part() == Property.TRUE;
  }

  /** Each call adds a line before it nests, so the limit on lines bounds the depth. */
  private void describe(Property property, String indent) {
    for (Property part : property.conjuncts()) {
      if (lines.size() > MOST_LINES) {
        return;
      }
      boolean isNegated = part.kind == Property.Kind.NOT;
      IntArrayList path = new IntArrayList();
      Property rest = (isNegated ? part.part() : part).afterSteps(path);
      String phrase = indent + "- " + (isNegated ? "cannot " : "can ") + phrase(path, rest);
      Property where = rest.kind == Property.Kind.DIVERGES ? rest.part() : rest;
      lines.add(where == Property.TRUE ? phrase : phrase + " where it:");
      describe(where, indent + "  ");
    }
  }

  private String phrase(IntArrayList path, Property rest) {
    IntArrayList actions = new IntArrayList();
    for (int step : path.toIntArray()) {
      if (step >= 0) {
        actions.add(step);
      }
    }
    String doing = "";
    if (!actions.isEmpty()) {
      doing =
          "do " + list(actions, " . ") + (story.isWeak && path.getInt(0) >= 0 ? " at once" : "");
    }
    if (rest.kind == Property.Kind.DIVERGES) {
      return (doing.isEmpty() ? "" : doing + " and then ")
          + "go on for ever unseen"
          + (rest.part() == Property.TRUE ? "" : ", through states");
    }
    if (rest == Property.TRUE) {
      return doing;
    }
    if (!doing.isEmpty()) {
      return doing + " and then be in a state";
    }
    return path.contains(Property.UNSEEN)
        ? "get unseen to a state"
        : "get by at most one hidden step to a state";
  }

  private String list(IntArrayList actions, String between) {
    List<String> texts = new ArrayList<>();
    int skipped = actions.size() > MOST_ACTIONS + 1 ? actions.size() - MOST_ACTIONS : 0;
    for (int index = 0; index < actions.size(); index++) {
      if (index == MOST_ACTIONS / 2 && skipped > 0) {
        texts.add("(" + skipped + " more)");
        index += skipped;
      }
      texts.add(action(actions.getInt(index)));
    }
    return String.join(between, texts);
  }

  private String action(int action) {
    return story.alphabet.text(action);
  }
}
