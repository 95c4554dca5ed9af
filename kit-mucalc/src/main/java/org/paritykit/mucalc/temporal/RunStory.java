package org.paritykit.mucalc.temporal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Says which part of the user's formula each step of a run serves, and what it all comes down to.
 * It is read off the run itself, so nothing of the automaton shows.
 */
public final class RunStory {
  /** Longer runs are told by the whole formula. */
  private static final long MOST_TRUTHS = 50_000_000;

  /** What never comes explains a loop best, then what goes on for ever, then what is seen last. */
  private static final long NEVER_COMES = 1L << 41;

  private static final long GOES_ON = 1L << 40;

  private final Property property;
  private final RunWord word;
  private final List<Link> chain = new ArrayList<>();
  private boolean isProof;

  /**
   * A part of the formula at a point, and the part that makes it hold or fail there, if any does.
   */
  private record Link(
      TemporalFormula<Observation> part,
      int point,
      boolean holds,
      @Nullable Link reason,
      long weight) {}

  private RunStory(Property property, RunWord word) {
    this.property = property;
    this.word = word;
  }

  /** Returns the A or E at the top of a formula, if one run can show that it holds, or fails. */
  static @Nullable TemporalFormula<Observation> quantifierOf(Property property, boolean holds) {
    TemporalFormula<Observation> top = property.root;
    boolean topHolds = holds;
    for (; top.operator() == TemporalOperator.NOT; top = top.operands().get(0)) {
      topHolds = !topHolds;
    }
    return top.operator() == (topHolds ? TemporalOperator.SOME_RUN : TemporalOperator.ALL_RUNS)
            && top.operands().get(0).isLinear()
        ? top
        : null;
  }

  static @Nullable RunStory of(Property property, RunWord word, boolean holds) {
    TemporalFormula<Observation> top = quantifierOf(property, holds);
    if (top == null) {
      return null;
    }
    boolean topHolds = top.operator() == TemporalOperator.SOME_RUN;
    TemporalFormula<Observation> path = top.operands().get(0);
    RunStory story = new RunStory(property, word);
    story.isProof =
        (long) word.length * path.parts().size() < MOST_TRUTHS && story.has(path, 0, topHolds);
    Link first = story.isProof ? story.explain(path, 0, topHolds) : null;
    if (first == null || (first.weight < GOES_ON && word.loopStart <= word.stepCount)) {
      first = story.withValues(new Link(top, word.stepCount, topHolds, null, 0), first);
    }
    for (Link link = first; link != null; link = link.reason) {
      story.chain.add(link);
    }
    return story;
  }

  /** Returns the outermost link of a chain that has the values of its last, if it has any more. */
  private Link withValues(Link whole, @Nullable Link first) {
    Link found = whole;
    for (Link link = first; link != null; link = link.reason) {
      if (!property.valuesAt(link.part).equals(property.valuesAt(found.part))) {
        found = new Link(link.part, whole.point, link.holds, null, 0);
      }
    }
    return found;
  }

  /** Returns whether an operand, at any depth, says for which values of a quantifier it stands. */
  private boolean hasMoreValues(TemporalFormula<Observation> part) {
    return part.parts().stream()
        .anyMatch(inner -> !property.valuesAt(inner).equals(property.valuesAt(part)));
  }

  private boolean has(TemporalFormula<Observation> part, int point, boolean holds) {
    return word.truth(part, point) == (holds ? RunWord.TRUE : RunWord.FALSE);
  }

  /** That a conjunction holds is not shown by one of its operands, nor that a disjunction fails. */
  private static boolean hasOneReason(TemporalFormula<Observation> part, boolean holds) {
    return part.operator() != (holds ? TemporalOperator.AND : TemporalOperator.OR);
  }

  private Link explain(TemporalFormula<Observation> part, int point, boolean holds) {
    List<TemporalFormula<Observation>> operands = part.operands();
    Link reason = null;
    if (part.isStateFormula() && (!hasMoreValues(part) || !hasOneReason(part, holds))) {
      return new Link(part, point, holds, null, point);
    }
    if (!hasOneReason(part, holds)
        && part.operands().stream()
            .allMatch(one -> !property.valuesAt(one).equals(property.valuesAt(part)))) {
      // All values of a quantifier are needed, so none is singled out.
      long weight =
          operands.stream().mapToLong(one -> explain(one, point, holds).weight).max().orElse(point);
      return new Link(part, point, holds, null, weight);
    }
    if (part.operator() == TemporalOperator.NEXT) {
      reason = explain(operands.get(0), word.next(point), holds);
    } else if (part.operator().isTemporal()) {
      reason = endOfWait(part, point, holds);
    } else {
      for (int index = 0; index < operands.size(); index++) {
        boolean isNegated =
            part.operator() == TemporalOperator.NOT
                || (part.operator() == TemporalOperator.IMPLIES && index == 0);
        boolean isEither =
            part.operator() == TemporalOperator.IFF || part.operator() == TemporalOperator.XOR;
        boolean needed = isEither ? has(operands.get(index), point, true) : holds != isNegated;
        Link link =
            has(operands.get(index), point, needed)
                ? explain(operands.get(index), point, needed)
                : null;
        reason = link != null && (reason == null || link.weight >= reason.weight) ? link : reason;
      }
    }
    return new Link(
        part, point, holds, reason, reason != null ? reason.weight : holds ? GOES_ON : NEVER_COMES);
  }

  /**
   * Follows a temporal operator to the operand that settles it, or returns null if none ever does.
   */
  private @Nullable Link endOfWait(TemporalFormula<Observation> part, int from, boolean holds) {
    TemporalOperator operator = part.operator();
    boolean needsRight =
        operator == TemporalOperator.ALWAYS
            || operator == TemporalOperator.RELEASE
            || operator == TemporalOperator.STRONG_RELEASE;
    if (needsRight == holds && part.operands().size() == 1) {
      return null;
    }
    TemporalFormula<Observation> settling =
        part.operands().get(needsRight == holds ? 0 : part.operands().size() - 1);
    for (int step = 0, point = from; step < word.length; step++, point = word.next(point)) {
      if (has(settling, point, holds)) {
        return explain(settling, point, holds);
      }
    }
    return null;
  }

  /**
   * Returns the part that a step serves, counting from 0: one that starts with it, or else waits.
   */
  public Origin ofStep(int step) {
    Link serving = chain.get(0);
    for (int index = 1; index < chain.size() && serving.point <= step; index++) {
      Link link = chain.get(index);
      if (link.point > step + 1 || link.point < serving.point) {
        break;
      }
      serving = link;
    }
    return origin(serving);
  }

  /** Returns whether evaluating the formula on the run has confirmed that the run settles it. */
  public boolean isProof() {
    return isProof;
  }

  /** Returns the part that it all comes down to. */
  public Origin conclusion() {
    return origin(chain.get(chain.size() - 1));
  }

  /** Returns the state in which the conclusion is seen. */
  public int stateOfConclusion() {
    Link last = chain.get(chain.size() - 1);
    return word.state(last.weight >= GOES_ON ? word.stepCount : last.point);
  }

  /** Returns whether the conclusion rests on the run's staying in a deadlock. */
  public boolean restsOnDeadlock() {
    return word.endsInDeadlock && chain.get(chain.size() - 1).weight > word.stepCount;
  }

  /** Here an origin is negated if its part fails. */
  private Origin origin(Link link) {
    return property.origin(link.part, link.holds, false);
  }
}
