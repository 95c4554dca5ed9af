package consumer.exploring;

import org.paritykit.process.ProcessSpecification;

public final class Main {
  public static void main(String[] arguments) {
    ProcessSpecification bell =
        ProcessSpecification.parse(
            "act ring: Nat; proc B(n: Nat) = ring(n) . B((n + 1) mod 3); init B(0);");
    String first = bell.initialState().steps().get(0).label();
    System.out.println(first + " " + bell.stateGraph().exploreAll().stateCount());
  }
}
