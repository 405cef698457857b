package org.affineinv.formats.read;

/** Input that cannot be read, or could be read in two ways. The message names the cause and the place. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  InputException(long line, String cause) {
    this("line " + line + ": " + cause);
  }

  InputException(long line, long column, String cause) {
    this("line " + line + ", column " + column + ": " + cause);
  }
}
