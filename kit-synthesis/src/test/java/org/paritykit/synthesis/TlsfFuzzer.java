package org.paritykit.synthesis;

import org.paritykit.model.testing.FuzzedInputs;

/** Reads any bytes, from seeds in this format, and decides what it can read. */
public final class TlsfFuzzer extends FuzzedInputs {
  TlsfFuzzer() {
    super(TlsfFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Specifications.decideOrRefuse("fuzzed.tlsf", data);
  }
}
