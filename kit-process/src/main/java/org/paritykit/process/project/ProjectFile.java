package org.paritykit.process.project;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/** What the file of a project lists. */
public record ProjectFile(String specification, List<String> properties) {
  public static final Format FORMAT =
      new Format("a project of mCRL2's IDE", "", "mcrl2proj") {
        @Override
        public boolean recognises(Head head) {
          return head.peek().equals("<") && head.text().contains("</root>");
        }
      };

  private static final String SHAPE =
      "A project reads: <root><spec>FILE</spec><properties><property>NAME</property></properties></root>";

  public static ProjectFile read(Input input, Settings settings) {
    WholeText text = WholeText.read(input, settings, FORMAT, Format.FORMULA);
    try {
      return read(text);
    } catch (MissingResourceException e) {
      // The JDK's parser has no message for some faults in a DOCTYPE, and throws this instead.
      throw text.error(0, "this is not XML: its DOCTYPE is malformed", SHAPE);
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      String cause =
          message.substring(message.lastIndexOf("Message: ") + 1).replace("essage: ", "");
      throw text.error(
          offset(text, e.getLocation()), "this is not XML: " + Characters.harmless(cause), SHAPE);
    }
  }

  private static ProjectFile read(WholeText text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.string()));
    List<String> open = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    String specification = "";
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.add(xml.getLocalName());
        if (open.equals(List.of("root", "spec"))) {
          specification = xml.getElementText().strip();
        } else if (open.equals(List.of("root", "properties", "property"))) {
          properties.add(xml.getElementText());
        }
      }
      if (xml.isEndElement()) {
        open.remove(open.size() - 1);
      }
    }
    if (specification.isEmpty()) {
      throw text.error(0, "this project names no specification", SHAPE);
    }
    return new ProjectFile(specification, properties);
  }

  private static int offset(WholeText text, javax.xml.stream.@Nullable Location place) {
    int offset = 0;
    for (int line = 1; place != null && line < place.getLineNumber(); line++) {
      offset = Math.max(offset, text.string().indexOf('\n', offset) + 1);
    }
    int column = place == null ? 0 : Math.max(0, place.getColumnNumber() - 1);
    return Math.min(offset + column, text.string().length());
  }
}
