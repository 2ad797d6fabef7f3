package org.spectrace.wells.model.files;

/**
 * A length that a file gives.
 *
 * @param value in m
 * @param source words that follow "from", such as "EKB"
 */
record Stated(double value, String source) {}
