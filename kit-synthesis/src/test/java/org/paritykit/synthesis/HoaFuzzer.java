package org.paritykit.synthesis;

import org.paritykit.model.testing.FuzzedInputs;

/** Reads any bytes, from seeds in this format, and decides what it can read. */
public final class HoaFuzzer extends FuzzedInputs {
  HoaFuzzer() {
    super(HoaFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Specifications.decideOrRefuse("fuzzed.ehoa", data);
  }
}
