package org.spectrace.formats.horizons;

import java.util.Optional;
import java.util.regex.Pattern;
import org.spectrace.core.model.Domain;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.StatedUnit;

/**
 * What the user or the file says that Z is.
 *
 * @param domain time or depth, if it is said
 * @param unit the unit, if it is said
 * @param oneWay whether times are to be doubled
 * @param words those that say so
 */
record ZMeaning(Optional<Domain> domain, Optional<StatedUnit> unit, boolean oneWay, String words) {
  private static final Pattern DEPTH = Pattern.compile("(?i)depth|tvd|subsea");
  private static final Pattern TIME = Pattern.compile("(?i)time|twt|(?<![a-z])owt");
  private static final Pattern ONE_WAY = Pattern.compile("(?i)(?<![a-z])owt|one.?way");

  /** What a column's title, or other such words, say. */
  static ZMeaning of(String words) {
    Optional<StatedUnit> unit = StatedUnit.in(words);
    return new ZMeaning(
        unit.map(StatedUnit::domain).or(() -> domainIn(words)),
        unit,
        ONE_WAY.matcher(words).find(),
        words);
  }

  /** The option decides; else the title, and the heading where the title is silent. */
  static ZMeaning of(String title, Heading heading, Domain traces, Values options, Notes notes) {
    Optional<Overrides.ZUnit> given = options.find(Overrides.UNIT);
    if (given.isPresent()) {
      return of(given.get().name());
    }
    Optional<Domain> titled = of(title).domain;
    String unit = heading.unit(titled.or(() -> of(heading.domain()).domain).orElse(traces));
    String headed = (heading.domain() + " " + unit).strip();
    if (titled.isPresent()
        && (of(title).unit.isPresent() || !titled.equals(of(headed).domain.or(() -> titled)))) {
      return consistent(title, notes);
    }
    if (!unit.isEmpty() && StatedUnit.in(unit).isEmpty()) {
      throw notes.refusal(
          "its Z unit, "
              + Notes.quoted(unit)
              + ", is not known; set "
              + Overrides.UNIT
              + " if it is ms, s, m or ft, or export it in one of those.");
    }
    if (!heading.domain().isEmpty() && of(heading.domain()).domain.isEmpty()) {
      throw notes.refusal(
          "its domain, "
              + Notes.quoted(heading.domain())
              + ", is neither time nor depth; if Z is one of them, set "
              + Overrides.UNIT
              + ".");
    }
    return consistent(titled.isEmpty() ? headed : (title + " " + headed).strip(), notes);
  }

  private static ZMeaning consistent(String words, Notes notes) {
    ZMeaning meaning = of(words);
    if (domainIn(words).isPresent() && !domainIn(words).equals(meaning.domain)) {
      throw notes.refusal(
          "Z is given as "
              + Notes.quoted(words)
              + ", a unit of another domain; set "
              + Overrides.UNIT
              + " to the right one.");
    }
    return meaning;
  }

  /** Nothing for words that name both, such as "depth from time". */
  private static Optional<Domain> domainIn(String words) {
    boolean depth = DEPTH.matcher(words).find();
    return depth == TIME.matcher(words).find()
        ? Optional.empty()
        : Optional.of(depth ? Domain.DEPTH : Domain.TIME);
  }

  boolean isNotIn(Domain other) {
    return domain.isPresent() && domain.get() != other;
  }
}
