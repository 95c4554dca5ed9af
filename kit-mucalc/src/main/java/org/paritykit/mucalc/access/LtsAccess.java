package org.paritykit.mucalc.access;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.rows.Rows;

/**
 * Wraps and unwraps the rows of a transition system without copying them. It goes by reflection,
 * once for each system, so that the exported class stays immutable.
 */
public final class LtsAccess {
  private LtsAccess() {}

  public static Rows rows(Lts lts) {
    try {
      Field rows = Lts.class.getDeclaredField("rows");
      rows.setAccessible(true);
      return (Rows) rows.get(lts);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read the rows", e);
    }
  }

  public static Lts wrap(Rows rows) {
    try {
      Constructor<Lts> constructor = Lts.class.getDeclaredConstructor(Rows.class);
      constructor.setAccessible(true);
      return constructor.newInstance(rows);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot wrap the rows", e);
    }
  }
}
