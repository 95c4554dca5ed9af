package org.paritykit.synthesis.tlsf;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.TextRange;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/** The sections of a TLSF file, as they are written. Reading them needs a deep stack. */
final class TlsfSections {
  /** The sections that hold formulas. */
  enum Role {
    INITIALLY,
    PRESET,
    REQUIRE,
    ASSERT,
    ASSUME,
    GUARANTEE
  }

  /** A parameter, a constant or a function, with its one expression or its guarded cases. */
  record Definition(List<String> parameters, List<TlsfExpr> cases) {}

  /** A signal; or a bus, of a size or of an enumeration. */
  record Port(
      String name,
      int start,
      boolean isOutput,
      @Nullable TlsfExpr size,
      @Nullable String enumeration) {}

  /** A formula in a section, and where it is written. */
  record Entry(TlsfExpr expression, TextRange range) {}

  final Map<String, Definition> definitions = new HashMap<>();
  final List<String> parameters = new ArrayList<>();

  /** For each enumeration, the patterns of bits of each of its values. */
  final Map<String, Map<String, List<String>>> enumerations = new HashMap<>();

  final List<Port> ports = new ArrayList<>();
  final ListMultimap<Role, Entry> formulas = ArrayListMultimap.create();
  boolean isMoore;
  boolean isStrict;

  /** The offset of the TARGET if it is not the SEMANTICS, and else -1. */
  int otherTarget = -1;

  private final TlsfLexer tokens;
  private final TlsfExprParser parser;
  private final Set<String> names = new HashSet<>();

  TlsfSections(WholeText text, Settings settings) {
    tokens = new TlsfLexer(text);
    parser = new TlsfExprParser(tokens, settings);
    tokens.expect("INFO");
    info();
    if (tokens.accept("GLOBAL")) {
      for (tokens.expect("{"); !tokens.accept("}"); ) {
        global();
      }
    }
    tokens.expect("MAIN");
    for (tokens.expect("{"); !tokens.accept("}"); ) {
      main();
    }
    if (!tokens.at("")) {
      throw tokens.unexpected("the end of the file");
    }
  }

  private void info() {
    Map<String, List<String>> fields = new HashMap<>();
    int semantics = tokens.start;
    int target = tokens.start;
    for (tokens.expect("{"); !tokens.accept("}"); ) {
      semantics = tokens.at("SEMANTICS") ? tokens.start : semantics;
      target = tokens.at("TARGET") ? tokens.start : target;
      if (!Set.of("TITLE", "DESCRIPTION", "SEMANTICS", "TARGET", "TAGS").contains(tokens.token)
          || fields.containsKey(tokens.token)) {
        throw tokens.unexpected(
            "one each of TITLE, DESCRIPTION, SEMANTICS, TARGET and TAGS, or '}'");
      }
      List<String> words = new ArrayList<>();
      fields.put(tokens.next(), words);
      tokens.expect(":");
      while (!tokens.at("}")
          && !tokens.at(";")
          && !tokens.isBefore(':')
          && (words.isEmpty() || tokens.accept(","))) {
        words.add(tokens.next());
      }
      tokens.accept(";");
    }
    List<String> words = fields.getOrDefault("SEMANTICS", new ArrayList<>());
    if (words.contains("Finite")) {
      throw tokens.source.error(
          semantics, "the semantics 'Finite', on finite traces, is not supported", "");
    }
    isStrict = words.remove("Strict");
    isMoore = words.equals(List.of("Moore"));
    if (!isMoore && !words.equals(List.of("Mealy"))) {
      throw tokens.source.error(
          semantics, "the SEMANTICS must be Mealy or Moore, perhaps with ',Strict'", "");
    }
    if (!fields.getOrDefault("TARGET", words).equals(words)) {
      otherTarget = target;
    }
  }

  /** Reads a list in braces, in which any item may be left out. */
  private void items(Runnable item) {
    tokens.next();
    for (tokens.expect("{"); !tokens.accept("}"); ) {
      if (!tokens.accept(";")) {
        item.run();
        if (!tokens.at(";") && !tokens.at("}")) {
          throw tokens.unexpected("';' or '}'");
        }
      }
    }
  }

  private String newName(String what) {
    int start = tokens.start;
    String name = tokens.name(what);
    if (!names.add(name)) {
      boolean isPort = ports.stream().anyMatch(port -> port.name.equals(name));
      throw tokens.source.error(
          start,
          "'" + name + "' is declared twice",
          isPort ? "A signal is an input or an output, never both." : "");
    }
    return name;
  }

  private void global() {
    switch (tokens.token) {
      case "PARAMETERS" -> items(() -> parameters.add(definition()));
      case "DEFINITIONS" ->
          items(
              () -> {
                if (tokens.accept("enum")) {
                  enumeration();
                } else {
                  definition();
                }
              });
      default -> throw tokens.unexpected("PARAMETERS, DEFINITIONS or '}'");
    }
  }

  private String definition() {
    String name = newName("the name of a definition");
    List<String> formals = new ArrayList<>();
    if (tokens.accept("(")) {
      while (!tokens.at(")") && (formals.isEmpty() || tokens.accept(","))) {
        formals.add(tokens.name("a parameter"));
      }
      tokens.expect(")");
    }
    tokens.expect("=");
    List<TlsfExpr> cases = new ArrayList<>();
    do {
      cases.add(parser.expression());
    } while (cases.get(cases.size() - 1).is(":") && !tokens.at(";") && !tokens.at("}"));
    definitions.put(name, new Definition(formals, cases));
    return name;
  }

  private void enumeration() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    enumerations.put(newName("the name of an enumeration"), values);
    tokens.expect("=");
    int width = 0;
    do {
      List<String> patterns = new ArrayList<>();
      values.put(newName("a value of an enumeration"), patterns);
      tokens.expect(":");
      do {
        int start = tokens.start;
        patterns.add(tokens.bits());
        width = width == 0 ? patterns.get(0).length() : width;
        if (patterns.get(patterns.size() - 1).length() != width) {
          throw tokens.source.error(
              start, "the values of this enumeration have " + width + " bits", "");
        }
      } while (tokens.accept(","));
    } while (tokens.atName());
  }

  private void main() {
    switch (tokens.token) {
      case "INPUTS" -> items(() -> port(false));
      case "OUTPUTS" -> items(() -> port(true));
      case "INITIALLY" -> formulas(Role.INITIALLY);
      case "PRESET" -> formulas(Role.PRESET);
      case "REQUIRE", "REQUIREMENTS" -> formulas(Role.REQUIRE);
      case "ASSERT", "INVARIANTS" -> formulas(Role.ASSERT);
      case "ASSUME", "ASSUMPTIONS" -> formulas(Role.ASSUME);
      case "GUARANTEE", "GUARANTEES" -> formulas(Role.GUARANTEE);
      default -> throw tokens.unexpected("a section such as INPUTS, ASSUME or GUARANTEE, or '}'");
    }
  }

  private void formulas(Role role) {
    items(
        () -> {
          int start = tokens.start;
          TlsfExpr expression = parser.expression();
          formulas.put(role, new Entry(expression, new TextRange(start, tokens.previousEnd)));
        });
  }

  private void port(boolean isOutput) {
    String enumeration = enumerations.containsKey(tokens.token) ? tokens.next() : null;
    int start = tokens.start;
    String name = newName("the name of a signal");
    ports.add(
        new Port(
            name,
            start,
            isOutput,
            enumeration == null && tokens.at("[") ? parser.enclosed("]") : null,
            enumeration));
  }
}
