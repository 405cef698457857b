package org.affineinv.formats.read;

/** Input that cannot be read, or could be read in two ways. The message names the cause and the place. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private String advice = "";
  private boolean severalInputs;
  private boolean explained;
  private boolean placed;

  public InputException(String message) {
    super(message);
  }

  public InputException(long line, String cause) {
    this("line " + line + ": " + cause);
    placed = true;
  }

  InputException(long line, long column, String cause) {
    this("line " + line + ", column " + column + ": " + cause);
    placed = true;
  }

  /** Whether the message starts with its line. */
  public boolean hasPlace() {
    return placed;
  }

  /** For a refusal that says itself what to do, and so needs no advice. */
  InputException explained() {
    explained = true;
    return this;
  }

  /** A sentence on what to paste instead, or "". */
  public String advice() {
    return advice;
  }

  InputException advise(String sentence) {
    advice = explained ? "" : sentence;
    return this;
  }

  /** Whether the text looks like one input on each line, as a batch is. */
  public boolean isSeveralInputs() {
    return severalInputs;
  }

  InputException severalInputs() {
    severalInputs = true;
    return explained();
  }

  /** Some of the input, short and safe for a terminal. */
  static String quote(String text) {
    String piece = text.strip();
    return "'" + printable(piece.length() > 40 ? piece.substring(0, 40) + "..." : piece).replace('\n', ' ') + "'";
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The text with a ? for each character that would steer a terminal, or turn its writing round. Line ends stay. */
  public static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f\u2028-\u202e\u2066-\u2069]", "?");
  }
}
