package org.spectrace.desktop.help;

/**
 * Where the reader is.
 *
 * @param anchor a heading's anchor, or empty for the top of the page
 */
record Place(Page page, String anchor) {
  static Place topOf(Page page) {
    return new Place(page, "");
  }
}
