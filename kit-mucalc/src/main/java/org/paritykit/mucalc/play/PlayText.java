package org.paritykit.mucalc.play;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.report.page.Figures;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.temporal.TemporalPositions;

/** What a play says to the doubter. */
final class PlayText {
  private PlayText() {}

  static String move(Position position) {
    if (position.previous == null) {
      return "start";
    }
    if (!position.arrival.takesTransition()) {
      return moveInState(position, position.previous);
    }
    String step = "take " + position.step().orElseThrow().label();
    Claim claim = position.claim();
    Claim before = position.previous.claim();
    boolean isNews = !isAboutSameText(claim, before) || !claim.values().equals(before.values());
    return isNews && !isSettled(position) ? step + ", to the claim that " + claim(position) : step;
  }

  private static String moveInState(Position position, Position previous) {
    if (position.replies.testsForEndOfRun(position.arrival.choices().get(0))) {
      return "stay in this deadlock for ever";
    }
    String goal = goal(position);
    if (goal != null && previous.isDoubtersTurn()) {
      return "ask that the run " + goal;
    }
    boolean isInRun = temporal(position) != null && position.claim().partway();
    return isInRun && isAboutSameText(position.claim(), previous.claim())
        ? (previous.isDoubtersTurn() ? "let the run go on" : "go on with the run")
        : "go to the claim that " + claim(position);
  }

  static String sentence(Position position) {
    Position repeated = position.repeated().orElse(null);
    if (repeated != null) {
      return "You have lost: " + loop(repeated, position);
    }
    if (position.next().isEmpty()) {
      return "You have lost: " + stuck(position);
    }
    String claim = "The proof claims that " + claim(position) + ". ";
    if (!position.isDoubtersTurn()) {
      return claim + "It has to show how.";
    }
    return claim
        + (position.next().size() == 1 ? "You have one move." : "Pick a case that you doubt.");
  }

  private static String stuck(Position position) {
    List<Choice> choices = position.arrival.choices();
    if (choices.isEmpty()) {
      TemporalPositions temporal = temporal(position);
      String runs = temporal != null && temporal.hasFairActions() ? "every fair run" : "every run";
      return whole(position.claim()) + " on " + runs + " that starts with these steps.";
    }
    if (isSettled(position)) {
      Position previous = position.previous;
      Claim modality =
          previous != null && position.arrival.takesTransition()
              ? previous.claimOf(position.arrival.modality())
              : null;
      boolean saysNothing =
          position.claim().subformula().matches("true|false")
              || (modality != null && isAboutSameText(modality, position.claim()));
      return modality != null && saysNothing
          ? "that step shows that " + modality.text() + "."
          : claim(position) + ".";
    }
    return claim(position)
        + (position.state().steps().isEmpty()
            ? ", since the state has no transitions (a deadlock)."
            : ", since no transition of the state matches.");
  }

  private static String loop(Position start, Position end) {
    Position outermost = start;
    for (Position each = end; each != null && each != start; each = each.previous) {
      outermost = each.priority() > outermost.priority() ? each : outermost;
    }
    int moves = end.length() - start.length();
    String back =
        "the play is where it was "
            + Figures.count(moves, "move")
            + " ago, and can repeat that for ever. ";
    Claim claim = outermost.claim();
    TemporalPositions temporal = temporal(end);
    if (temporal != null && claim.partway()) {
      return back + loopOfRun(start, end, temporal, whole(claim));
    }
    return back
        + ("On this loop, " + claim.text())
        + (claim.holds()
            ? ": it may go on for ever, and does."
            : ": it must come to an end, and never does.");
  }

  private static String loopOfRun(
      Position start, Position end, TemporalPositions temporal, String claim) {
    IntList transitions = new IntArrayList();
    boolean proofMeetsGoals = false;
    for (Position each = end; each != null && each != start; each = each.previous) {
      proofMeetsGoals |= goal(each) != null && !each.isDoubtersTurn();
      if (each.arrival.takesTransition()) {
        transitions.add(each.arrival.transition());
      }
    }
    if (proofMeetsGoals) {
      return "The proof never makes you wait for ever for what you ask, so " + claim + ".";
    }
    Model model = end.replies.product.model;
    String neglected;
    synchronized (model.lock()) {
      neglected = temporal.neglectedBy(model, transitions);
    }
    return neglected == null
        ? "On that run, " + claim + "."
        : "That run does not count, since it is unfair to " + neglected + ".";
  }

  private static @Nullable TemporalPositions temporal(Position position) {
    return position.replies.product.positions instanceof TemporalPositions temporal
        ? temporal
        : null;
  }

  private static @Nullable String goal(Position position) {
    TemporalPositions temporal = temporal(position);
    List<Choice> choices = position.arrival.choices();
    synchronized (position.replies.product.model.lock()) {
      return temporal == null || choices.isEmpty() ? null : temporal.goalAt(choices.get(0).head);
    }
  }

  /** Tells whether the claim is right whatever the state. */
  private static boolean isSettled(Position position) {
    List<Choice> choices = position.arrival.choices();
    return choices.isEmpty() || choices.get(0).winner != Choice.OPEN;
  }

  private static boolean isAboutSameText(Claim one, Claim other) {
    return one.start() == other.start() && one.end() == other.end();
  }

  private static String claim(Position position) {
    return position.length() == 0 ? whole(position.claim()) : position.claim().text();
  }

  /** Speaks of a formula about runs as a whole, though the run is under way. */
  private static String whole(Claim claim) {
    return new Claim(
            claim.state(), claim.subformula(), claim.start(), claim.values(), claim.holds(), false)
        .text();
  }
}
