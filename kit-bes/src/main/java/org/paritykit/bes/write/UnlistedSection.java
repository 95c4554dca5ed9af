package org.paritykit.bes.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.paritykit.model.report.page.Section;

/** The part of the HTML report for a value whose proof is too large to list. */
public final class UnlistedSection extends Section {
  private final String instance;
  private final boolean value;

  public UnlistedSection(String title, String instance, boolean value) {
    super("unlisted", title);
    this.instance = instance;
    this.value = value;
  }

  @Override
  protected List<String> omissions() {
    return List.of();
  }

  @Override
  protected InputStream script() {
    return UnlistedSection.class.getResourceAsStream("unlisted.js");
  }

  @Override
  protected void writeContent(JsonGenerator json) throws IOException {
    writeText(json, "instance", instance);
    json.writeNumberField("winner", value ? 0 : 1);
  }
}
