package org.affineinv.formats.read;

/** Input that cannot be read, or could be read in two ways. The message names the cause and the place. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private String advice = "";
  private boolean severalInputs;

  public InputException(String message) {
    super(message);
  }

  InputException(long line, String cause) {
    this("line " + line + ": " + cause);
  }

  InputException(long line, long column, String cause) {
    this("line " + line + ", column " + column + ": " + cause);
  }

  /** A sentence on what to paste instead, or "". */
  public String advice() {
    return advice;
  }

  InputException advise(String sentence) {
    advice = sentence;
    return this;
  }

  /** Whether the text would be read with one input on each line, as a batch is. */
  public boolean isSeveralInputs() {
    return severalInputs;
  }

  InputException severalInputs() {
    severalInputs = true;
    return this;
  }

  /** Some of the input, short and safe for a terminal. */
  static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text).replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "'";
  }
}
