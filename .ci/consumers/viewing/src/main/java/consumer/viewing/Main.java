package consumer.viewing;

import java.nio.file.Files;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.nio.file.Path;
import org.paritykit.algorithms.Solvers;
import static java.nio.charset.StandardCharsets.UTF_8;
import org.paritykit.view.Viewer;
import java.net.Proxy;

/** Starts the page's server, and fetches a script that has parts from two modules. */
public final class Main {
  public static void main(String[] arguments) throws IOException {
    Path model = Files.writeString(Files.createTempFile("model", ".mcrl2"), "act a; init a;");
    try (Viewer viewer = Viewer.start(model, List.of(), Solvers.auto());
        InputStream script =
            viewer.address().resolve("page.js").toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      System.out.println(new String(script.readAllBytes(), UTF_8).contains("function element("));
    } finally {
      Files.delete(model);
    }
  }
}
