package org.spectrace.desktop.api.figure;

import java.awt.Color;

/**
 * A dot on a section or map, such as a seed.
 *
 * @param name written beside it, unless empty
 * @param column its fractional column
 * @param sample its fractional sample
 * @param colour its colour
 */
public record Marker(String name, double column, double sample, Color colour) implements Mark {}
