package org.paritykit.mucalc.normal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of binders, outermost first. */
public final class Binders {
  public static final Binders NONE = new Binders(List.of());

  private final List<Binder> members;

  private Binders(List<Binder> members) {
    this.members = members;
  }

  public static Binders of(Collection<Binder> binders) {
    Binders all = NONE;
    for (Binder binder : binders) {
      all = all.and(new Binders(List.of(binder)));
    }
    return all;
  }

  public List<Binder> list() {
    return members;
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  public Binders and(Binders others) {
    if (others == this || others.isEmpty()) {
      return this;
    }
    if (isEmpty()) {
      return others;
    }
    List<Binder> merged = new ArrayList<>();
    int next = 0;
    for (Binder member : members) {
      while (next < others.members.size() && others.members.get(next).order <= member.order) {
        Binder other = others.members.get(next++);
        if (other != member) {
          merged.add(other);
        }
      }
      merged.add(member);
    }
    merged.addAll(others.members.subList(next, others.members.size()));
    return merged.size() == members.size() ? this : new Binders(merged);
  }

  public Binders without(Binders others) {
    return filter(others, false);
  }

  public Binders within(Binders others) {
    return filter(others, true);
  }

  public boolean meets(Binders others) {
    return !within(others).isEmpty();
  }

  private Binders filter(Binders others, boolean keepCommon) {
    List<Binder> kept = new ArrayList<>();
    int next = 0;
    for (Binder member : members) {
      while (next < others.members.size() && others.members.get(next).order < member.order) {
        next++;
      }
      if (keepCommon == (next < others.members.size() && others.members.get(next) == member)) {
        kept.add(member);
      }
    }
    return kept.size() == members.size() ? this : new Binders(kept);
  }

  /** Returns a number that tells the innermost member from all other binders; -1 if none. */
  int innermostOrder() {
    return isEmpty() ? -1 : members.get(members.size() - 1).order;
  }

  @Nullable Binder innermostFixpoint() {
    for (int index = members.size() - 1; index >= 0; index--) {
      if (!members.get(index).isData()) {
        return members.get(index);
      }
    }
    return null;
  }
}
