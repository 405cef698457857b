package org.affineinv;

/** A refusal of input that is well formed but too large. The message names the limit. */
public final class LimitExceededException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes a refusal with a message that names the limit. */
  public LimitExceededException(String message) {
    super(message);
  }
}
