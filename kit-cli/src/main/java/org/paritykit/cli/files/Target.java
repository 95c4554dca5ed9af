package org.paritykit.cli.files;

import org.paritykit.model.detect.Format;
import org.paritykit.model.io.Output;

/** An output that may be written, and its format. */
public record Target(Output output, Format format) {}
