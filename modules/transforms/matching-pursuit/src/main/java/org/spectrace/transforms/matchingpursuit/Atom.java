package org.spectrace.transforms.matchingpursuit;

/**
 * The signal Re(c ψ(f (t − centre))), for an {@link AtomShape} ψ.
 *
 * @param centre in samples
 * @param frequency f, in cycles per sample
 * @param width the standard deviation of the envelope, in periods
 * @param real the real part of c, whose magnitude is the envelope's peak
 * @param imaginary the imaginary part of c, whose angle is the phase at the centre
 */
record Atom(double centre, double frequency, double width, double real, double imaginary) {
  Atom times(double factor) {
    return new Atom(centre, frequency, width, factor * real, factor * imaginary);
  }

  Atom withWeight(double newReal, double newImaginary) {
    return new Atom(centre, frequency, width, newReal, newImaginary);
  }

  Atom movedBy(int samples) {
    return new Atom(centre + samples, frequency, width, real, imaginary);
  }

  /** The envelope's standard deviation in samples. */
  double sigma() {
    return width / frequency;
  }

  /** How many periods a sample lies after the centre. */
  double periodsTo(int sample) {
    return frequency * (sample - centre);
  }
}
