package org.paritykit.bes.rows;

import java.util.Arrays;
import org.paritykit.model.game.Game;
import org.paritykit.model.graph.GameSource;

/** Which of the user's variables each equation defines. */
public final class Variables<V> {
  private final Symbols<V> symbols;
  private final int[] symbolOfEquation;
  private final int[] equationOfSymbol;

  /** Takes two maps that are each other's inverse; a symbol without equation maps to none. */
  public Variables(Symbols<V> symbols, int[] symbolOfEquation, int[] equationOfSymbol) {
    this.symbols = symbols;
    this.symbolOfEquation = symbolOfEquation;
    this.equationOfSymbol = equationOfSymbol;
  }

  public V get(int equation) {
    return symbols.get(symbolOfEquation[equation]);
  }

  public String name(int equation) {
    return String.valueOf(get(equation));
  }

  /** Returns a name as {@link Symbols#shown} does, for equations. */
  public String shown(int equation, int beside) {
    return symbols.shown(
        symbolOfEquation[equation], beside == Symbols.NONE ? beside : symbolOfEquation[beside]);
  }

  /** Returns the priority in the game that the system was made from, or else the one given. */
  public long priority(int equation, long otherwise) {
    Game game = symbols.game();
    int node = symbolOfEquation[equation];
    return game == null ? otherwise : game.labels().source().priority(node, game.priority(node));
  }

  /** Returns the game that the system was made from, as its author gave it. */
  public GameSource source() {
    Game game = symbols.game();
    return game == null ? GameSource.ARENA : game.labels().source();
  }

  /** Returns the equation that defines a variable, or {@link Symbols#NONE}. */
  public int equationOf(Object variable) {
    int symbol = symbols.find(variable);
    return symbol == Symbols.NONE ? Symbols.NONE : equationOfSymbol[symbol];
  }

  /** Returns the variables of a subsystem that consists of the given equations. */
  public Variables<V> restrictedTo(int[] equations) {
    int[] keptSymbols = new int[equations.length];
    int[] keptEquations = new int[equationOfSymbol.length];
    Arrays.fill(keptEquations, Symbols.NONE);
    for (int kept = 0; kept < equations.length; kept++) {
      keptSymbols[kept] = symbolOfEquation[equations[kept]];
      keptEquations[keptSymbols[kept]] = kept;
    }
    return new Variables<>(symbols, keptSymbols, keptEquations);
  }
}
