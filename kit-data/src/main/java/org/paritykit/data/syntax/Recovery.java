package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;

/**
 * Lets a parser of sections go on after a syntax error. It passes over the entry at fault, up to
 * its semicolon, the next keyword, or a line that plainly starts another entry. The names that the
 * entry may have declared are noted, so that their uses cause no further errors.
 */
public final class Recovery {
  /** What the entries of a section look like. */
  public enum Entry {
    /** {@code a, b: Nat}, which may declare any name in it. */
    DECLARATION,
    /** {@code D = struct a | b}, likewise. */
    SORT,
    /** {@code f(n) = n}, which declares nothing. */
    EQUATION,
    /** {@code P(n: Nat) = a}, which declares its first name. */
    DEFINITION,
    /** The right side of a definition, which may run on into the next definition. */
    BODY
  }

  private final Tokens tokens;
  private final Set<String> keywords;
  private final Errors errors;
  private final Map<String, InputException> failed;

  /** Where a misspelt keyword stands, and which one was meant. */
  private int misspeltAt = -1;

  private String meant = "";

  /** Where the last skipping ended. */
  private int resumedAt = -1;

  Recovery(Tokens tokens, Set<String> keywords, Errors errors, Map<String, InputException> failed) {
    this.tokens = tokens;
    this.keywords = keywords;
    this.errors = errors;
    this.failed = failed;
  }

  /** Returns the keyword that the current token is, or was meant to be; else nothing. */
  public String keyword() {
    if (tokens.start() == misspeltAt) {
      return meant;
    }
    return keywords.contains(tokens.token()) ? tokens.token() : "";
  }

  /** Passes a keyword if it comes next. */
  public boolean accept(String keyword) {
    boolean found = keyword().equals(keyword);
    if (found) {
      tokens.next();
    }
    return found;
  }

  /** Notes that something is missing here, unless it may have been in what was just skipped. */
  public void missing(InputException error) {
    if (tokens.start() != resumedAt) {
      errors.add(error);
    }
  }

  /**
   * Takes the error of an entry that goes on where its semicolon should be. It notes the error if
   * the entry is whole otherwise, and else throws it.
   */
  public void lacksSemicolon(Entry entry, InputException error) {
    // A declaration before another one may as well lack a comma.
    boolean isWhole =
        tokens.kind() == Tokens.Kind.END
            || atSection()
            || (!declaresAll(entry) && tokens.isFirstOnLine() && atDefinition());
    if (!isWhole) {
      throw error;
    }
    errors.add(error);
    resumedAt = tokens.start();
  }

  /** Notes the error of the entry that starts at an offset, and moves to the next entry. */
  public void skip(Entry entry, int start, InputException error) {
    int stuck = tokens.start();
    tokens.restartAt(start, 0);
    if (entry != Entry.BODY && isMisspeltKeyword(stuck)) {
      errors.add(withKeywordMeant(error));
      return;
    }
    boolean isMisplaced = atOtherThan(entry);
    List<String> names = skipEntry(entry, stuck, isMisplaced || declaresAll(entry));
    InputException cause = error;
    if (tokens.start() < stuck && atSection()) {
      // The parser took the keyword for a name, and failed only after it.
      cause = tokens.error("something is missing before '" + tokens.token() + "'", "");
    }
    errors.add(cause);
    // Without its keyword, every entry of a section is wrong for the same reason.
    while (isMisplaced && atOtherThan(entry) && !atSection()) {
      names.addAll(skipEntry(entry, -1, true));
    }
    InputException known = errors.first();
    for (String name : names) {
      failed.putIfAbsent(name, known);
    }
    resumedAt = tokens.start();
  }

  /** Notes the error of text that is in no section, and moves to the next section. */
  public void skipToSection(InputException error) {
    int start = tokens.start();
    boolean isMisspelt = isMisspeltKeyword(Integer.MAX_VALUE);
    missing(isMisspelt ? withKeywordMeant(error) : error);
    InputException known = errors.first();
    while (!isMisspelt
        && tokens.kind() != Tokens.Kind.END
        && (tokens.start() == start || !atSection())) {
      failed.putIfAbsent(tokens.next(), known);
    }
    resumedAt = tokens.start();
  }

  private InputException withKeywordMeant(InputException error) {
    Diagnostic found = error.diagnostic();
    return new InputException(found.location(), found.message(), "Did you mean '" + meant + "'?");
  }

  /** Returns the names that the entry may declare. */
  private List<String> skipEntry(Entry entry, int stuck, boolean takesAllNames) {
    List<String> names = new ArrayList<>();
    int start = tokens.start();
    int depth = 0;
    String previous = "";
    while (tokens.kind() != Tokens.Kind.END && !atSection()) {
      boolean isFirst = tokens.start() == start;
      boolean mayStart = !isFirst && mayEndEntry(previous, depth);
      if (mayStart && tokens.isFirstOnLine() && atStartOf(entry) && !closesBracket()) {
        break;
      }
      if (tokens.kind() == Tokens.Kind.NAME
          && (takesAllNames
              || (entry == Entry.DEFINITION && isFirst)
              || (entry != Entry.EQUATION
                  && (mayStart || isFirst || tokens.isFirstOnLine())
                  && atDefinition()))) {
        names.add(tokens.token());
      }
      boolean mayBeStray = depth > 0 || tokens.start() == stuck;
      depth = Math.max(0, depth + bracket());
      previous = tokens.next();
      if (previous.equals(";") && followsEnd(entry, mayBeStray)) {
        break;
      }
    }
    return names;
  }

  /** Tells whether the semicolon before the current token ends the entry, and is no slip in it. */
  private boolean followsEnd(Entry entry, boolean mayBeStray) {
    if (entry != Entry.EQUATION && tokens.kind() != Tokens.Kind.NAME) {
      return false;
    }
    boolean startsLine = tokens.isFirstOnLine() && entry != Entry.BODY;
    return !mayBeStray || ((startsLine || atStartOf(entry)) && !closesBracket());
  }

  private static boolean declaresAll(Entry entry) {
    return entry == Entry.DECLARATION || entry == Entry.SORT;
  }

  /** Within brackets, only an operand can be the last token of an entry that lacks its end. */
  private static boolean mayEndEntry(String token, int depth) {
    if (token.equals(",") || token.equals("whr") || token.equals("sum")) {
      return false;
    }
    return depth == 0 || Identifiers.isPart(token.charAt(0)) || ")]}".contains(token);
  }

  private int bracket() {
    return switch (tokens.token()) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  /** Tells whether the text up to the next semicolon closes a bracket that it did not open. */
  private boolean closesBracket() {
    int mark = tokens.mark();
    int depth = 0;
    for (; depth >= 0 && !tokens.at(";") && tokens.kind() != Tokens.Kind.END; tokens.next()) {
      depth += bracket();
    }
    tokens.scanFrom(mark);
    return depth < 0;
  }

  /** A keyword before one of these symbols is used as a name. */
  private boolean atSection() {
    return keywords.contains(tokens.token())
        && !List.of(",", ":", ".", ";", ")", "+", "|", "||", "=").contains(tokens.peek());
  }

  private boolean atStartOf(Entry entry) {
    return entry == Entry.DECLARATION ? atDeclaration() : atDefinition();
  }

  private boolean atOtherThan(Entry entry) {
    return entry == Entry.DECLARATION ? atDefinition() : atDeclaration();
  }

  /** Looks for {@code a, b:}. */
  private boolean atDeclaration() {
    int mark = tokens.mark();
    boolean isName;
    do {
      isName = tokens.kind() == Tokens.Kind.NAME;
      tokens.next();
    } while (isName && tokens.accept(","));
    boolean found = isName && tokens.at(":");
    tokens.scanFrom(mark);
    return found;
  }

  /** Looks for {@code P =} or {@code P(...) =}. */
  private boolean atDefinition() {
    if (tokens.kind() != Tokens.Kind.NAME) {
      return false;
    }
    int mark = tokens.mark();
    tokens.next();
    for (int depth = 0;
        (depth > 0 || tokens.at("(")) && !tokens.at(";") && tokens.kind() != Tokens.Kind.END;
        tokens.next()) {
      depth += bracket();
    }
    boolean found = tokens.at("=");
    tokens.scanFrom(mark);
    return found;
  }

  /** Looks for a word like a keyword, followed by the name at which the parser stopped. */
  private boolean isMisspeltKeyword(int stuck) {
    if (tokens.kind() != Tokens.Kind.NAME || !keyword().isEmpty()) {
      return false;
    }
    int start = tokens.start();
    int mark = tokens.mark();
    String word = tokens.next().toLowerCase(Locale.ROOT);
    boolean isBeforeName =
        tokens.kind() == Tokens.Kind.NAME && tokens.start() <= stuck && keyword().isEmpty();
    tokens.scanFrom(mark);
    for (String keyword : new TreeSet<>(keywords)) {
      boolean isSpeltOut = word.matches(keyword + "(s|ess|esses|ions?|ial|iables?)");
      if (isBeforeName
          && word.length() > 1
          && (isSpeltOut || Spelling.distance(word, keyword, 1) <= 1)) {
        misspeltAt = start;
        meant = keyword;
        return true;
      }
    }
    return false;
  }
}
