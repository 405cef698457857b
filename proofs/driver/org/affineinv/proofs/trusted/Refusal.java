package org.affineinv.proofs.trusted;

/** Stops a run, with the place and the cause. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  public static void unless(boolean fine, String place, String cause) {
    if (!fine) {
      throw new Refusal(place + ": " + cause);
    }
  }
}
