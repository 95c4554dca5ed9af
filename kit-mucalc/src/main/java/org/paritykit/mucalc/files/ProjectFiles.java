package org.paritykit.mucalc.files;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.process.project.ProjectFile;

/** Projects of mCRL2's IDE. */
public final class ProjectFiles implements FileHandler {
  @Override
  public String kind() {
    return "project";
  }

  @Override
  public List<Format> reads() {
    return List.of(ProjectFile.FORMAT);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    ProjectFile project = ProjectFile.read(input, settings);
    checkSpecification(input, project, settings);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("specification", project.specification());
    facts.put("properties", project.properties().size());
    return facts;
  }

  private static void checkSpecification(Input input, ProjectFile project, Settings settings) {
    File named = new File(project.specification());
    File file =
        named.isAbsolute() ? named : new File(new File(input.name()).getParent(), named.getPath());
    if (file.isFile()) {
      SpecificationFiles.check(Input.of(file.toPath()), settings);
    } else {
      settings.warn(
          new Diagnostic(
              Location.of(input.name()),
              "there is no file "
                  + Characters.quote(file.getPath())
                  + ", which the project names as its specification",
              ""));
    }
  }
}
