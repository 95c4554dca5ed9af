package org.paritykit.cli.terminal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Opens an address with the system's own command, which spares the start of Java's desktop. */
public final class DefaultBrowser {
  private DefaultBrowser() {}

  /** Returns whether there was a way to try. */
  public static boolean open(URI address) {
    List<String> command = new ArrayList<>(opener());
    if (command.isEmpty()) {
      return false;
    }
    command.add(address.toString());
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private static List<String> opener() {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    if (system.startsWith("Mac")) {
      return List.of("open");
    }
    // Without a screen it would start a text browser, which cannot run the page.
    boolean hasScreen =
        List.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER").stream()
            .anyMatch(System.getenv()::containsKey);
    return hasScreen ? List.of("xdg-open") : List.of();
  }
}
