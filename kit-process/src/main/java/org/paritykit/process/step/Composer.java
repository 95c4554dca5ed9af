package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.Outline;

/**
 * Finds the steps of processes in parallel, beneath one network in one place, for one thread.
 *
 * <p>It never goes through all subsets of the parts. It starts from each offer, and adds only those
 * that its names still need or may have. What the data of some offers comes to is worked out once.
 */
public final class Composer {
  /** Hears each step, while the composer's public fields tell who takes it. */
  public interface Listener {
    void step(Match match, Composer composer);
  }

  /** How many parts take the step, which they are, and where each goes unless it stays open. */
  public int count;

  public int[] movers = new int[0];
  public @Nullable LocalState[] targets = new LocalState[0];

  private final Network network;
  private final Place place;
  private final Stepper stepper;

  private final List<Outline> outlines = new ArrayList<>();

  /** By an outline's own number, one more than its index here. */
  private int[] indexOfOutline = new int[0];

  private final Map<IntList, Meeting> meetings = new HashMap<>();
  private final Meeting nobody;

  /** Rows of offers by the kinds in them, each found from the row without its last offer. */
  private final Long2ObjectOpenHashMap<Row> rows = new Long2ObjectOpenHashMap<>();

  /** The offers of the current state, with the part and the outline of each. */
  private Offer[] offers = new Offer[0];

  private int[] partOf = new int[0];
  private int[] outlineOf = new int[0];
  private int offerCount;

  /** Where the offers of each part start. */
  private int[] starts = new int[0];

  /** Sets of offers, of so many words each: those of each outline, and those left at each depth. */
  private int words = 1;

  private long[] withOutline = new long[0];
  private long[] available = new long[0];

  private Offer[] chosen = new Offer[0];

  private static final class Row {
    final int number;
    Match @Nullable [] matches;

    Row(int number) {
      this.number = number;
    }
  }

  Composer(Network network, Place place, Stepper stepper) {
    this.network = network;
    this.place = place;
    this.stepper = stepper;
    this.nobody = new Meeting(IntList.of(), place.beneath(network).wanted);
  }

  /** Passes on all steps of some parts. */
  public void steps(LocalState[] parts, Listener listener) {
    load(parts);
    for (int offer = 0; offer < offerCount; offer++) {
      available[offer >>> 6] &= ~(1L << offer);
      add(offer, nobody, 0, listener);
    }
  }

  /** Passes on the steps with one multi-action, also where a partner outside gave its data. */
  public void stepsGiving(Value action, LocalState[] parts, Listener listener) {
    steps(
        parts,
        (match, self) -> {
          if (match.action == action) {
            listener.step(match, this);
          } else if (action.isGround && match.outline == stepper.outline(action)) {
            for (Match closed :
                Match.giving(action, Arrays.copyOf(chosen, count), network, place, stepper)) {
              if (closed.action == action && Arrays.equals(closed.taken, match.taken)) {
                for (int mover = 0; mover < count; mover++) {
                  targets[mover] = closed.taken[mover] < 0 ? closed.targets[mover] : targets[mover];
                }
                listener.step(closed, this);
              }
            }
          }
        });
  }

  private void load(LocalState[] parts) {
    if (movers.length < parts.length) {
      movers = new int[parts.length];
      targets = new LocalState[parts.length];
      chosen = new Offer[parts.length];
      starts = new int[parts.length + 1];
    }
    offerCount = 0;
    for (int part = 0; part < parts.length; part++) {
      Offer[] own = parts[part].offers;
      starts[part] = offerCount;
      for (Offer offer : own != null ? own : stepper.offers(parts[part])) {
        if (offerCount == offers.length) {
          offers = Arrays.copyOf(offers, 2 * offerCount + 16);
          partOf = Arrays.copyOf(partOf, offers.length);
          outlineOf = Arrays.copyOf(outlineOf, offers.length);
        }
        int number = offer.outline.number;
        int index = number < indexOfOutline.length ? indexOfOutline[number] : 0;
        outlineOf[offerCount] = (index > 0 ? index : learn(offer.outline)) - 1;
        partOf[offerCount] = part;
        offers[offerCount++] = offer;
      }
    }
    starts[parts.length] = offerCount;
    words = (offerCount >>> 6) + 1;
    if (withOutline.length < words * outlines.size()
        || available.length <= words * (parts.length + 1)) {
      withOutline = new long[2 * words * outlines.size()];
      available = new long[2 * words * (parts.length + 1)];
    }
    Arrays.fill(withOutline, 0, words * outlines.size(), 0);
    Arrays.fill(available, 0, words, -1L);
    for (int offer = 0; offer < offerCount; offer++) {
      withOutline[outlineOf[offer] * words + (offer >>> 6)] |= 1L << offer;
    }
  }

  private int learn(Outline outline) {
    outlines.add(outline);
    indexOfOutline = IntArrays.grow(indexOfOutline, outline.number + 1);
    indexOfOutline[outline.number] = outlines.size();
    return outlines.size();
  }

  /** Adds an offer to so many chosen ones, and then tries each further one that is left. */
  private void add(int offer, Meeting before, int depth, Listener listener) {
    Meeting meeting = before.with(outlineOf[offer], outlines, meetings);
    int part = partOf[offer];
    movers[depth] = part;
    chosen[depth] = offers[offer];
    if (meeting.isAccepted) {
      for (Match match : matches(depth + 1)) {
        count = depth + 1;
        take(match, 0, listener);
      }
    }
    if (meeting.isBehind(outlines.size())) {
      meeting.catchUp(outlines);
    }
    int left = (depth + 1) * words;
    boolean isSetUp = false;
    for (int word = 0; word < words; word++) {
      long candidates = 0;
      for (int index = 0; index < meeting.joiningCount; index++) {
        candidates |= withOutline[meeting.joining[index] * words + word];
      }
      if ((candidates & available[depth * words + word]) == 0) {
        continue;
      }
      if (!isSetUp) {
        isSetUp = true;
        leaveOut(part, depth);
      }
      // An offer that has had its turn is left out of the later ones, or a set would come twice.
      for (candidates &= available[left + word]; candidates != 0; candidates &= candidates - 1) {
        available[left + word] &= ~(candidates & -candidates);
        add(word * 64 + Long.numberOfTrailingZeros(candidates), meeting, depth + 1, listener);
      }
    }
  }

  /** Hands the offers that are left on to the next depth, without those of a part. */
  private void leaveOut(int part, int depth) {
    int left = (depth + 1) * words;
    for (int word = 0; word < words; word++) {
      available[left + word] = available[depth * words + word];
    }
    for (int offer = starts[part]; offer < starts[part + 1]; offer++) {
      available[left + (offer >>> 6)] &= ~(1L << offer);
    }
    stepper.evaluator.fuel.tick();
  }

  private Match[] matches(int size) {
    if (size == 1) {
      Match[] alone = chosen[0].alone;
      if (alone == null) {
        alone = Match.all(new Offer[] {chosen[0]}, network, place, stepper);
        chosen[0].alone = alone;
      }
      return alone;
    }
    Row row = row(chosen[0].kind, chosen[1].kind);
    for (int index = 2; index < size; index++) {
      row = row(~row.number, chosen[index].kind);
    }
    if (row.matches == null) {
      if (openSumsForStuckData(size)) {
        return matches(size);
      }
      stepper.evaluator.fuel.refill();
      row.matches = Match.all(Arrays.copyOf(chosen, size), network, place, stepper);
    }
    return row.matches;
  }

  /**
   * No listed value equals a term without one, but a sum can take it. Returns whether any opened.
   */
  private boolean openSumsForStuckData(int size) {
    boolean isStuck = false;
    for (int index = 0; index < size; index++) {
      isStuck |= chosen[index].hasStuckData();
    }
    boolean hasChanged = false;
    for (int index = 0; isStuck && index < size; index++) {
      Offer open = chosen[index].withOpenSums(stepper);
      hasChanged |= open != chosen[index];
      chosen[index] = open;
    }
    return hasChanged;
  }

  private Row row(int start, int kind) {
    long key = ((long) start << 32) | kind;
    Row row = rows.get(key);
    if (row == null) {
      row = new Row(rows.size());
      rows.put(key, row);
    }
    return row;
  }

  /** Goes through the targets of the movers from one on. */
  private void take(Match match, int mover, Listener listener) {
    if (mover == count) {
      listener.step(match, this);
    } else if (match.taken[mover] < 0) {
      targets[mover] = match.targets[mover];
      take(match, mover + 1, listener);
    } else {
      for (LocalState target : chosen[mover].targets[match.taken[mover]]) {
        targets[mover] = target;
        take(match, mover + 1, listener);
      }
    }
  }

  /** Returns the terms of the parts after the current step, as far as they are known. */
  public Value[] after(Value[] before) {
    Value[] after = before.clone();
    for (int mover = 0; mover < count; mover++) {
      LocalState target = targets[mover];
      after[movers[mover]] = target == null ? before[movers[mover]] : target.term;
    }
    return after;
  }
}
