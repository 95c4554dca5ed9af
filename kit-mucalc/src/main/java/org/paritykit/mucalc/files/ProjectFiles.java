package org.paritykit.mucalc.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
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
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("specification", project.specification());
    facts.put("properties", project.properties().size());
    return facts;
  }
}
