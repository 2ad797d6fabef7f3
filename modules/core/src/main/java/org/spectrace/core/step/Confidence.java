package org.spectrace.core.step;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;

/**
 * Where an output has no answer, and how far its answers are to be trusted. Pictures are blank
 * where there is none and dimmed where it is unsure. Most rules read another output, the guide.
 *
 * @see Declaration#withConfidence
 */
public final class Confidence {
  /** What a guide is. */
  public enum Guide {
    /** An output of the same step. */
    OWN,
    /** Another step's main output, which dims by its size. */
    SIGNAL,
    /** Another step's main output, which only blanks. */
    SILENCE
  }

  /** The {@link #weight} of an unsure answer: faint, but not to be taken for a blank. */
  public static final double UNSURE = 0.4;

  /** The weight of a value that may be chance alone, and so is worth less than an unsure one. */
  private static final double CHANCE = 0.2;

  /** The output's own 0 means no answer, and every other value is sure. */
  public static final Confidence NONZERO =
      new Confidence("", Guide.OWN, true, guide -> false, (main, guide) -> 1);

  private final String guide;
  private final Guide kind;
  private final boolean blankAtZero;
  private final DoublePredicate blanking;
  private final DoubleBinaryOperator weight;

  private Confidence(
      String guide,
      Guide kind,
      boolean blankAtZero,
      DoublePredicate blanking,
      DoubleBinaryOperator weight) {
    this.guide = guide;
    this.kind = kind;
    this.blankAtZero = blankAtZero;
    this.blanking = blanking;
    this.weight = weight;
  }

  /** Blank where an output of classes is 0, and dimmed where it is any other than the sure one. */
  public static Confidence verdict(String output, int sure) {
    return new Confidence(
        output, Guide.OWN, false, guide -> guide == 0, (main, guide) -> guide == sure ? 1 : UNSURE);
  }

  /** Unsure where an output is at {@code poor} or beyond, and in full colour from {@code good}. */
  public static Confidence fit(String output, double poor, double good) {
    if (poor == good) {
      throw new IllegalArgumentException("A poor fit must differ from a good one");
    }
    return new Confidence(
        output, Guide.OWN, false, guide -> false, (main, guide) -> ramp(guide, poor, good, UNSURE));
  }

  /**
   * In full colour where an uncertainty is within a tolerance, and unsure from twice that. The
   * tolerance is a share of the size of the step's main output, but at least {@code floor}.
   *
   * @param output the uncertainty, in the main output's unit
   * @param floor above 0, in the same unit
   */
  public static Confidence uncertainty(String output, double share, double floor) {
    if (!(floor > 0)) {
      throw new IllegalArgumentException("The least tolerance must be above 0");
    }
    return new Confidence(
        output,
        Guide.OWN,
        false,
        guide -> false,
        (main, guide) -> ramp(guide / Math.max(floor, share * Math.abs(main)), 2, 1, UNSURE));
  }

  /**
   * Dimmed where the main output of another step, such as {@code envelope}, is weak for its
   * picture. The desktop runs that step too, with the options that the two have in common. If it is
   * not installed, nothing is dimmed.
   */
  public static Confidence signal(String stepId) {
    return new Confidence(stepId, Guide.SIGNAL, false, guide -> guide == 0, (main, guide) -> 1);
  }

  /** As {@link #signal}, but only blank where that step gives 0, and never dimmed. */
  public static Confidence silence(String stepId) {
    return new Confidence(stepId, Guide.SILENCE, false, guide -> guide == 0, (main, guide) -> 1);
  }

  /** This rule, and blank too where the output itself is 0. */
  public Confidence andNonzero() {
    return new Confidence(guide, kind, true, blanking, weight);
  }

  /**
   * This rule, and faintest where the main output is no further from 0 than {@code poor}, as a
   * correlation may be by chance. From {@code good} on, its size takes nothing away.
   */
  public Confidence andSize(double poor, double good) {
    if (!(poor < good) || guide.isEmpty()) {
      throw new IllegalArgumentException(
          "This needs a rule with a guide, and a good size above the poor one");
    }
    DoubleBinaryOperator both =
        (main, other) ->
            Math.min(weight.applyAsDouble(main, other), ramp(Math.abs(main), poor, good, CHANCE));
    return new Confidence(guide, kind, blankAtZero, blanking, both);
  }

  /** The declared name of the output that the rule reads. */
  public Optional<String> guide() {
    return guide.isEmpty() ? Optional.empty() : Optional.of(guide);
  }

  /** What the guide is, if there is one. */
  public Guide kind() {
    return kind;
  }

  /** Whether a value is no answer. The guide's value is NaN where it is not at hand. */
  public boolean isBlank(float value, float guideValue) {
    return (blankAtZero && value == 0) || blanking.test(guideValue);
  }

  /**
   * The opacity of an answer, up to 1, given the values of the step's main output and of the guide.
   */
  public double weight(float mainValue, float guideValue) {
    return weight.applyAsDouble(mainValue, guideValue);
  }

  private static double ramp(double value, double poor, double good, double least) {
    double share = (value - poor) / (good - poor);
    return share > 0 ? least + (1 - least) * Math.min(1, share) : least;
  }
}
