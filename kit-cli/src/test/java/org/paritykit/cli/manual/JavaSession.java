package org.paritykit.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.paritykit.cli.testing.Sources;

/** Compiles and runs the {@code java} blocks of one page. */
final class JavaSession {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, UTF_8);
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public |final )*(?:class|interface) (\\w+)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*\n");
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final String IMPORTS =
      Stream.concat(
              Stream.of("java.io", "java.nio.file", "java.util", "java.util.function"),
              Sources.exportedPackages().stream())
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  private final Path classes;
  private final String imports;

  /**
   * Prepares a session.
   *
   * @param showsImports false for Javadoc, where each name is a link away
   */
  JavaSession(Path classes, boolean showsImports) {
    this.classes = classes;
    this.imports = showsImports ? "" : IMPORTS;
  }

  void play(String where, Block block) throws IOException, ReflectiveOperationException {
    Matcher type = TYPE.matcher(block.text());
    boolean declaresType = type.find();
    String name = declaresType ? type.group(1) : "Line" + block.line();
    compile(where, name, imports + (declaresType ? block.text() : wrap(name, block.text())));
    String printed = runMain(name);
    String shown =
        PRINTS.matcher(block.text()).results().map(m -> m.group(1) + "\n").collect(joining());
    if (!shown.isEmpty()) {
      Shown.assertMatches(where, printed, shown);
    }
  }

  private static String wrap(String name, String statements) {
    return IMPORT.matcher(statements).results().map(m -> m.group().strip()).collect(joining())
        + ("class " + name + " { public static void main(String[] args) throws Exception {")
        + IMPORT.matcher(statements).replaceAll("\n")
        + "\n}}";
  }

  private void compile(String where, String name, String source) throws IOException {
    Path file = Files.writeString(classes.resolve(name + ".java"), source);
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    List<String> options = List.of("-proc:none", "-d", classes.toString(), "-cp", classPath);
    StringWriter errors = new StringWriter();
    boolean compiled =
        COMPILER.getTask(errors, FILES, null, options, null, FILES.getJavaFileObjects(file)).call();
    assertThat(compiled).as("%s compiles:\n%s", where, errors).isTrue();
  }

  private String runMain(String name) throws IOException, ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      for (Method method : loader.loadClass(name).getDeclaredMethods()) {
        if (method.getName().equals("main")) {
          method.setAccessible(true);
          method.invoke(null, (Object) new String[0]);
        }
      }
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }
}
