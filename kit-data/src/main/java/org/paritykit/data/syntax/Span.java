package org.paritykit.data.syntax;

import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** The characters {@code start} up to {@code end} of a text. */
public record Span(WholeText source, int start, int end) {

  public String text() {
    return source.string().substring(start, end);
  }

  /** Returns the text for a message: on one line, abridged and in quotes. */
  public String quoted() {
    return Characters.quote(String.join(" ", text().split("\\s+", -1)));
  }

  /** Returns the text without the blanks that cannot matter, to tell equal phrases by. */
  public String compact() {
    String text = text();
    StringBuilder compact = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (c == '"' || c == '\'' || c == '%' || c == '/') {
        return text;
      }
      if (c > ' '
          || (Identifiers.isPart(compact.charAt(compact.length() - 1))
              && Identifiers.isPart(text.charAt(index + 1)))) {
        compact.append(c);
      }
    }
    return compact.toString();
  }

  /** Returns so many characters from its start, such as the name in a call. */
  public Span first(int length) {
    return new Span(source, start, start + length);
  }

  public Location location() {
    return source.locate(start, end);
  }

  public InputException error(String message, String advice) {
    return new InputException(location(), message, advice);
  }

  /** Returns the refusal for what stands here having passed a limit. */
  public LimitException pastLimit(Limit limit, Settings settings, String cause) {
    return new LimitException(limit, settings.limit(limit), location() + ": " + cause);
  }
}
