package org.spectrace.wells.model;

/**
 * Where a well enters a formation.
 *
 * @param name the formation or marker
 * @param depth measured depth
 */
public record Top(String name, double depth) {}
