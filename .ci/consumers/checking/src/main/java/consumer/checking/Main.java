package consumer.checking;

import org.paritykit.algorithms.Solvers;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;

public final class Main {
  public static void main(String[] arguments) {
    Lts model = Lts.builder().addTransition(0, "put(1)", 1).build();
    ModelChecker checker = ModelChecker.using(Solvers.auto());
    boolean live = checker.check(model, Formula.parse("[true*]<true>true")).holds();
    boolean puts =
        checker.check(model, Formula.parse("exists n: Nat. <'p.*' && put(n)>true")).holds();
    System.out.println(live + " " + puts);
  }
}
