package org.spectrace.desktop.api.figure;

/** Something drawn over a section or a map. Its places count columns and samples from 0. */
public sealed interface Mark permits Curve, Marker, Polyline {}
