package org.spectrace.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of one column. One that is not kept only counts its numbers and words. */
final class Column {
  /** More different words than this are labels of rows, not names, and would fill the memory. */
  private static final int MOST_WORDS = 100_000;

  private final boolean kept;
  private final PackedNumbers numbers = new PackedNumbers();
  private final PackedNumbers codes = new PackedNumbers();
  private final List<String> words = new ArrayList<>(List.of("..."));
  private final Map<String, Integer> codeOfWord = new HashMap<>();
  private int numberCount;
  private int wordCount;
  private int variety;

  Column(boolean kept) {
    this.kept = kept;
  }

  void add(String cell, NumberStyle style) {
    double number = style.parse(cell);
    boolean word = Double.isNaN(number) && !NumberStyle.meansNoValue(cell);
    numberCount += Double.isNaN(number) ? 0 : 1;
    wordCount += word ? 1 : 0;
    if (kept && word) {
      while (codes.size() < numbers.size()) {
        codes.add(Double.NaN);
      }
      codes.add(codeOf(cell));
    }
    if (kept) {
      numbers.add(number);
    }
  }

  private int codeOf(String word) {
    Integer known = codeOfWord.get(word);
    if (known != null) {
      return known;
    }
    if (++variety > MOST_WORDS) {
      return 0;
    }
    words.add(word);
    codeOfWord.put(word, variety);
    return variety;
  }

  boolean isKept() {
    return kept;
  }

  double number(int row) {
    return numbers.get(row);
  }

  /** Empty for a number or a blank. */
  String word(int row) {
    return row >= codes.size() || Double.isNaN(codes.get(row))
        ? ""
        : words.get((int) codes.get(row));
  }

  int numberCount() {
    return numberCount;
  }

  int wordCount() {
    return wordCount;
  }

  int variety() {
    return variety;
  }
}
