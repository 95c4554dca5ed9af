package org.paritykit.model.page.access;

import java.lang.reflect.Constructor;
import java.util.List;
import org.paritykit.model.page.Section;
import org.paritykit.model.report.Report;

/** Makes a report of a section. It goes by reflection, so that sections need not be exported. */
public final class Reports {
  private Reports() {}

  /** Returns a report of the section as it is now. */
  public static Report of(Section section) {
    try {
      Constructor<Report> constructor = Report.class.getDeclaredConstructor(List.class);
      constructor.setAccessible(true);
      return constructor.newInstance(List.of(section.toJson()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot construct a report", e);
    }
  }
}
