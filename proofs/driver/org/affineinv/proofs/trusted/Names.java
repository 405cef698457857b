package org.affineinv.proofs.trusted;

/**
 * The names that no tool can mistake. KeY finds its modifiers as parts of words, and OpenJML makes names of its own with
 * underscores and digits, which a quantified variable could capture. Each sort of name is spelt in its own way.
 */
enum Names {
  CLASS("[A-Z][a-z][A-Za-z0-9]*"),
  CONSTANT("[A-Z][A-Z_]+"),
  VARIABLE("[a-z][A-Za-z0-9]*"),
  QUANTIFIED("[a-z]"),
  METHOD("[a-z][A-Za-z0-9]*|((theorem|lemma|corollary)_\\d_\\d_?)+(edges|unique)?");

  /** The words of the tools' own that would fit those patterns. */
  private static final String TAKEN =
      "(?i).*(pure|helper|nullable|behaviou?r).*|heap|self|result|exc|length|null|true|false|this";

  private final String pattern;

  Names(String pattern) {
    this.pattern = pattern;
  }

  boolean fits(CharSequence name) {
    return name.toString().matches(pattern) && !name.toString().matches(TAKEN);
  }

  void require(CharSequence name, String place) {
    Refusal.unless(fits(name), place, "a tool could mistake the name " + name);
  }
}
