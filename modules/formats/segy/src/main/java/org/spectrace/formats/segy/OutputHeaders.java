package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.List;
import org.spectrace.core.model.Volume;

/** The headers that an output gets from its source, before its own sampling is put in them. */
sealed interface OutputHeaders permits CopiedHeaders, MadeHeaders {
  static OutputHeaders of(Volume source) {
    return source instanceof SegyVolume segy
        ? segy.outputHeaders()
        : new MadeHeaders(source.geometry());
  }

  BinaryHeader binary();

  /** Paragraphs for the text header. */
  List<String> notes();

  /** Whole records of extended text. */
  byte[] extendedText();

  /** Puts a source trace's header at the start of a big-endian buffer. */
  void fill(int trace, ByteBuffer header);

  /** Depths are written in the unit that byte 3255 names. */
  default LengthUnit depthUnit() {
    return binary().unit().orElse(LengthUnit.M);
  }
}
