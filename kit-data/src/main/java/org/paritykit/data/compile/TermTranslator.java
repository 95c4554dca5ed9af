package org.paritykit.data.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.paritykit.data.bytecode.Assembler;
import org.paritykit.data.bytecode.Assembler.Local;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.bytecode.Loader;

/** Translates a whole term to a class, which reads its variables from the interpreter's frame. */
final class TermTranslator {
  private final Loader loader;
  private final Assembler out;
  private final Translator translator;

  TermTranslator(Loader loader) {
    this.loader = loader;
    this.out = new Assembler(loader.freshName());
    List<Local> parameters = out.startRun();
    this.translator = new Translator(out, loader, parameters.get(1), parameters.get(0), 0);
  }

  /** Returns null if the term is too large. */
  @Nullable Executable translate(Code code) {
    translator.push(code, Assembler.VALUE);
    out.instruction(Opcodes.ARETURN);
    out.endMethod();
    return out.hasFailed() ? null : loader.instance(out);
  }

  int[] slotsRead() {
    return translator.slotsRead.stream().toArray();
  }
}
