package consumer.converting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paritykit.mucalc.lts.Lts;

public final class Main {
  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("lamp", ".aut");
    try {
      Files.writeString(file, "des (0, 2, 2)\n(0, on, 1)\n(1, off, 0)\n");
      Lts.read(file).write(file);
      System.out.println(Files.readAllLines(file).get(2));
    } finally {
      Files.delete(file);
    }
  }
}
