package org.spectrace.desktop.help;

import static org.spectrace.desktop.help.Markdown.literal;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectrace.desktop.help.Page.Section;

/** Finds the sections of the manual that hold every word of a query, in either case. */
final class Search {
  private static final int EXCERPT_CHARACTERS = 200;
  private static final int HEADING_WEIGHT = 10;

  private final String query;
  private final List<Pattern> words;

  private record Hit(Page page, Section section) {
    String title() {
      String heading = section.title();
      return heading.equals(page.title()) ? heading : page.title() + " › " + heading;
    }
  }

  Search(String query) {
    this.query = query.strip();
    // A word may start a longer one, but "rms" must not find "transforms".
    words =
        Stream.of(query.split("[\\s\"]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> "(?iu)(?<!\\p{L})" + Pattern.quote(word))
            .map(Pattern::compile)
            .toList();
  }

  /** Where the words stand in a text. */
  Stream<MatchResult> matchesIn(String text) {
    return words.stream().flatMap(word -> word.matcher(text).results());
  }

  /** A page of links to the sections that were found, the best first. */
  Page resultsIn(Manual manual) {
    List<Hit> hits =
        manual.contents().stream()
            .flatMap(page -> page.sections().stream().map(section -> new Hit(page, section)))
            .filter(this::holdsEveryWord)
            .sorted(Comparator.comparingLong(this::score).reversed())
            .toList();
    StringBuilder page = new StringBuilder("# Search for “" + literal(query) + "”\n\n");
    if (hits.isEmpty()) {
      page.append("No section of the manual has all of these words. Try fewer or shorter words.");
    }
    for (Hit hit : hits) {
      String link = hit.page().name() + ".md#" + hit.section().anchor();
      page.append("[" + literal(hit.title()) + "](<" + link + ">)  \n");
      page.append(literal(excerptOf(hit.section().text())) + "\n\n");
    }
    return manual.generated(page.toString());
  }

  private boolean holdsEveryWord(Hit hit) {
    String text = hit.section().title() + " " + hit.section().text();
    return words.stream().allMatch(word -> word.matcher(text).find());
  }

  /** The words count in the text only up to one heading's worth, or long tables would lead. */
  private long score(Hit hit) {
    return HEADING_WEIGHT * matchesIn(hit.section().title()).count()
        + Math.min(HEADING_WEIGHT - 1, matchesIn(hit.section().text()).count());
  }

  private String excerptOf(String text) {
    int first = matchesIn(text).mapToInt(MatchResult::start).min().orElse(0);
    int from = text.lastIndexOf(' ', first - EXCERPT_CHARACTERS / 3) + 1;
    int to = text.indexOf(' ', from + EXCERPT_CHARACTERS);
    return (from > 0 ? "… " : "")
        + (to < 0 ? text.substring(from) : text.substring(from, to) + " …");
  }
}
