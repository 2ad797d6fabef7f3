package org.spectrace.formats.segy;

import java.nio.ByteOrder;
import java.util.Locale;

/** A byte order, in the words of {@code --byte-order}. */
enum Endian {
  BIG,
  LITTLE;

  ByteOrder order() {
    return this == BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
