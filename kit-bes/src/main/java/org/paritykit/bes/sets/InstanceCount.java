package org.paritykit.bes.sets;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.paritykit.bes.instantiate.Instantiation;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.symbolic.turns.Blame;
import org.paritykit.symbolic.turns.Effort;

/** Counts the instances that a query leads to, one by one or by sets, whichever ends first. */
public final class InstanceCount {
  /** What a count may cost that nobody has asked for: some seconds, and half a minute for sets. */
  private static final int MODEST_NODES = 1 << 22;

  private static final int MODEST_EDGES = 1 << 25;
  private static final long MODEST_WORK = 1L << 30;

  /** A slot with more values than this is most likely a counter without a bound. */
  private static final int MODEST_VALUES = 1 << 11;

  private InstanceCount() {}

  public static BigInteger of(SystemCode code, Settings settings) {
    return race(code, Integer.MAX_VALUE, Long.MAX_VALUE, settings, settings);
  }

  /**
   * Counts unless that takes long, as it does for ever if the instances have no end.
   *
   * @return nothing, after a warning that says why, if it has given up
   */
  public static Optional<BigInteger> ifSoonFound(SystemCode code, Settings settings) {
    // The one warning of a search is that of a parameter that keeps growing.
    Settings modest =
        settings
            .withLimit(Limit.NODES, Math.min(MODEST_NODES, settings.limit(Limit.NODES)))
            .withLimit(Limit.EDGES, Math.min(MODEST_EDGES, settings.limit(Limit.EDGES)))
            .withWarnings(
                growth -> {
                  throw new InputException(growth.location(), growth.message(), "");
                });
    Diagnostic why;
    try {
      return Optional.of(race(code, MODEST_VALUES, MODEST_WORK, modest, settings));
    } catch (InputException refusal) {
      why = refusal.diagnostic();
    } catch (LimitException | Effort.Spent many) {
      why =
          new Diagnostic(
              code.span.location(),
              "there are too many to count soon, or no end of them",
              "With --search symbolic or --search breadth-first, the count goes on to the end.");
    }
    settings.warn(
        new Diagnostic(
            why.location(), "the instances are not counted: " + why.message(), why.advice()));
    return Optional.empty();
  }

  private static BigInteger race(
      SystemCode code, int mostValues, long mostWork, Settings ofSingle, Settings settings) {
    try (InstanceTurns<BigInteger> turns =
        InstanceTurns.counting(
            code, (sets, effort) -> sets.count(mostValues, effort), mostWork, settings)) {
      return turns.race(
          () -> BigInteger.valueOf(Instantiation.count(code, turns, ofSingle)), count -> count);
    }
  }

  /** Returns an equation for each instance, unless sets soon show that they are too many. */
  public static NamedSystem<String> listUnlessTooMany(SystemCode code, Settings settings) {
    boolean onlySets = settings.search() == Search.SYMBOLIC;
    Settings listing = onlySets ? settings.withSearch(Search.AUTO) : settings;
    BigInteger most = BigInteger.valueOf(Instantiation.mostListed(settings));
    BiFunction<InstanceSets, Effort, BigInteger> tooMany =
        (sets, effort) -> {
          BigInteger count = sets.count(Integer.MAX_VALUE, effort);
          if (count.compareTo(most) <= 0) {
            // That is no answer, and leaves the other search to go on alone.
            throw new Effort.Spent();
          }
          return count;
        };
    try (InstanceTurns<BigInteger> turns =
        InstanceTurns.counting(code, tooMany, Long.MAX_VALUE, listing)) {
      return turns.race(
          () -> Instantiation.whole(code, turns, listing),
          count -> {
            throw Blame.tooManyToList(
                String.format(Locale.ROOT, "the system has %,d instances", count), settings);
          });
    }
  }
}
