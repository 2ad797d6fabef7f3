package org.spectrace.wells.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;

/** A file of LAS 1.2, 2.0 or 3.0, cut into its sections. */
final class LasFile {
  static final long MOST_BYTES = 1_000_000_000;

  private static final int LINES_BEFORE_A_SECTION = 200;

  /** The lines after a title, up to the next; their numbers count from 1. */
  record Section(String title, int first, int last, List<LasItem> items) {
    boolean holdsData() {
      return title.matches("A.*|\\w+_DATA.*");
    }
  }

  private final TextLines lines;
  private final List<Section> sections = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();

  LasFile(Path file, Notes notes) {
    lines = TextLines.of(file, MOST_BYTES, () -> {});
    lines.forEach(this::take);
    if (sections.isEmpty()) {
      throw notes.refusal(
          lines.count() == 0
              ? "the file is empty; check that it was copied whole."
              : "it is not a LAS file, as no section starts with ~, so it holds no log; export the logs as LAS.");
    }
  }

  /** Whether a text starts as a LAS file does. */
  static boolean isLas(List<String> head) {
    return head.stream()
        .limit(LINES_BEFORE_A_SECTION)
        .anyMatch(line -> line.strip().matches("(?i)~\\s*(?:[VWC]|Log_).*"));
  }

  private void take(String line, int number) {
    String text = line.strip();
    if (text.startsWith("~")) {
      if (!sections.isEmpty()) {
        Section open = sections.remove(sections.size() - 1);
        sections.add(new Section(open.title, open.first, number - 1, open.items));
      }
      String title = text.substring(1).strip().toUpperCase(Locale.ROOT);
      sections.add(new Section(title, number + 1, lines.count(), new ArrayList<>()));
    } else if (!text.isEmpty() && !sections.isEmpty()) {
      Section open = sections.get(sections.size() - 1);
      if (text.startsWith("#") || open.title.startsWith("O")) {
        comments.add(text);
      } else if (!open.holdsData()) {
        LasItem.parse(text).ifPresent(open.items::add);
      }
    }
  }

  TextLines lines() {
    return lines;
  }

  /** The comments, and the text of the ~Other section. */
  List<String> comments() {
    return comments;
  }

  /** The sections whose titles, in capitals, match a pattern. */
  Stream<Section> sections(String titles) {
    return sections.stream().filter(section -> section.title.matches(titles));
  }

  /** The items of the version, well and parameter sections that have one of some mnemonics. */
  Stream<LasItem> items(String mnemonics) {
    return sections("(?:V|W|P(?!ERF)|LOG_PARAM).*")
        .flatMap(section -> section.items.stream())
        .filter(item -> item.is(mnemonics));
  }

  /** The first such item's value, in capitals; empty if there is none. */
  String text(String mnemonics) {
    return items(mnemonics).findFirst().map(LasItem::value).orElse("").toUpperCase(Locale.ROOT);
  }

  /** LAS 1.2 puts most values of the well section after the colon. */
  boolean isOld() {
    return text("VERS").startsWith("1");
  }

  /** The file's own mark of a missing value, or one of the usual ones. */
  DoublePredicate nulls() {
    double stated = NumberStyle.PLAIN.parse(text("NULL"));
    return value -> value == stated || Sheet.isNull(value);
  }
}
