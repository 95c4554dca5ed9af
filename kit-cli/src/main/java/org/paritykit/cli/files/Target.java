package org.paritykit.cli.files;

import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;

/** An output that may be written, and its format. */
public record Target(Output output, Format format) {}
