package org.paritykit.cli.packaging;

import java.util.List;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.usage.Help;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;

/** The help of all commands as one page of roff. */
final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(List<Syntax> commands) {
    ManPage man = new ManPage();
    man.page.append(".TH PARITYKIT 1 \"\" \"ParityKit " + Commands.version() + "\"\n.ad l\n.nh\n");
    man.text(".SH NAME", "paritykit - model checker and parity game solver");
    man.text(".SH SYNOPSIS", "paritykit COMMAND [ARGUMENT...]");
    man.text(".SH DESCRIPTION", Help.PURPOSE + " The name - stands for standard input or output.");
    man.page.append(".SH COMMANDS\n");
    commands.forEach(man::command);
    man.page.append(".SH EXIT STATUS\n");
    for (int code = 0; code < Help.EXIT_CODES.size(); code++) {
      man.item(String.valueOf(code), Help.EXIT_CODES.get(code));
    }
    man.page.append(".SH ENVIRONMENT\n");
    man.item("JAVA_HOME", "The Java to run, in place of the one on the PATH.");
    man.item("JAVA_OPTS", "Options for the JVM, such as -Xmx8g.");
    man.item("NO_COLOR", "Turns colour off.");
    return man.page.toString();
  }

  private void command(Syntax syntax) {
    text(".SS", syntax.synopsis());
    syntax.description().forEach(paragraph -> text(".PP", paragraph));
    for (Option option : syntax.options()) {
      item(
          (String.join(", ", option.names()) + " " + option.label()).strip(), option.description());
    }
    text(".PP", "Examples:");
    syntax.examples().forEach(example -> text(".IP", "paritykit " + example));
  }

  private void item(String term, String meaning) {
    text(".TP\n.B", term);
    page.append(escape(meaning)).append('\n');
  }

  private void text(String request, String text) {
    page.append(request).append('\n').append(escape(text)).append('\n');
  }

  private static String escape(String text) {
    String escaped = text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    return escaped.startsWith(".") ? "\\&" + escaped : escaped;
  }
}
