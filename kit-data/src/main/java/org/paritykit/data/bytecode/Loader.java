package org.paritykit.data.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/**
 * Loads the classes of one specification, which go when it does. A class is written only when the
 * JVM first needs it, so a function that is never called costs nothing.
 */
public final class Loader extends ClassLoader {
  private final Map<String, Supplier<Assembler>> promised = new HashMap<>();
  private final Map<String, Object[]> constants = new ConcurrentHashMap<>();
  private final Map<String, Executable> instances = new ConcurrentHashMap<>();
  private int termCount;

  public Loader() {
    super(Loader.class.getClassLoader());
    for (Class<?> used : List.of(Loader.class, Value.class, Evaluator.class, Sort.class)) {
      Loader.class.getModule().addExports(used.getPackageName(), getUnnamedModule());
    }
  }

  /** Says how to write the class of a name, in case it is needed and not loaded yet. */
  public synchronized void promise(String name, Supplier<Assembler> writer) {
    promised.put(name, writer);
  }

  /** Returns a name that no other class has. */
  public synchronized String freshName() {
    return "Term" + termCount++;
  }

  /** Returns the instance of the class that an assembler has written. */
  public Executable instance(Assembler written) {
    promise(written.name, () -> written);
    return instance(written.name);
  }

  /** Returns the instance of a class that was promised. */
  public Executable instance(String name) {
    try {
      Class.forName(name, true, this);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("no class was promised as " + name, e);
    }
    return requireNonNull(instances.get(name));
  }

  @Override
  protected synchronized Class<?> findClass(String name) throws ClassNotFoundException {
    Supplier<Assembler> writer = promised.remove(name);
    if (writer == null) {
      throw new ClassNotFoundException(name);
    }
    Assembler written = writer.get();
    byte[] bytes = written.finish();
    constants.put(name, written.constants());
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** Takes the instance of a class as that is initialised, and returns the class's constants. */
  public static Object[] register(Executable instance) {
    Loader loader = (Loader) instance.getClass().getClassLoader();
    String name = instance.getClass().getName();
    loader.instances.put(name, instance);
    return requireNonNull(loader.constants.remove(name));
  }
}
