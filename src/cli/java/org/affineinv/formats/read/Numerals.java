package org.affineinv.formats.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to write an integer, other than in plain digits. */
final class Numerals {
  /** So many plain digits always fit a long. */
  static final int SAFE_DIGITS = 18;

  static final String WRAPPER = "(?:\\w{1,9}\\.)?(?:Integer|ZZ|u?int\\d{0,2}|float\\d{0,2})\\(";

  private static final int LONGEST = 400;
  private static final Pattern WRAPPED = Pattern.compile("([-+]?)" + WRAPPER + "([^()]+)\\)");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+)(\\.\\d*)?([eE][-+]?\\d{1,3})?L?");
  private static final Pattern FRACTION = Pattern.compile("([-+]?\\d+)//?([1-9]\\d*)");
  private static final Pattern HEX = Pattern.compile("0x([0-9a-fA-F]+)");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.000");
  private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);
  private static final int EXACT_BITS = 53;
  private static final int MOST_BITS = 62;

  /** The fault is "" if there is a value. So is the doubt, unless the numeral may stand for another number. */
  record Numeral(long value, String fault, String doubt) {}

  private Numerals() {}

  static Numeral read(String word) {
    if (word.length() > LONGEST) {
      return fault(word, "is over the limit of " + LONGEST + " characters");
    }
    Matcher match = DECIMAL.matcher(word);
    if (match.matches()) {
      return decimal(word, match);
    }
    if (match.usePattern(WRAPPED).matches()) {
      Numeral inner = read(match.group(2));
      return new Numeral(match.group(1).equals("-") ? -inner.value() : inner.value(), inner.fault(), inner.doubt());
    }
    if (match.usePattern(FRACTION).matches()) {
      BigInteger[] division = new BigInteger(match.group(1)).divideAndRemainder(new BigInteger(match.group(2)));
      return division[1].signum() == 0 ? of(word, division[0], "") : fault(word, "is not an integer");
    }
    return match.usePattern(HEX).matches() ? of(word, new BigInteger(match.group(1), 16), "")
        : fault(word, word.startsWith("..") || word.matches("[\u2026\u22ee\u22ef\u22f1]|\\\\[lcvd]?dots")
            ? "is the ... of a shortened print-out; print the data in full" : "is not a number");
  }

  private static Numeral decimal(String word, Matcher match) {
    if (match.group(1).length() > 1 && match.group(1).startsWith("0")) {
      return fault(word, "has a leading zero, so it may be part of a longer number");
    }
    BigDecimal exact = new BigDecimal(word.replace("L", ""));
    BigInteger whole = exact.toBigInteger();
    if (new BigDecimal(whole).compareTo(exact) != 0) {
      return fault(word, "is not an integer");
    }
    if ((match.group(2) != null || match.group(3) != null) && whole.abs().bitLength() > EXACT_BITS) {
      return fault(word, "is too large for a floating-point number to be exact, so it may have been rounded; print integers");
    }
    // R writes 100000 as 1e+05, and no program rounds so small a number to one digit.
    boolean shortened = exact.scale() < 0 && (exact.precision() > 1 || exact.abs().compareTo(MILLION) >= 0);
    return of(word, whole, shortened ? InputException.quote(word) + " may be exactly " + whole
        + ", or a number that was rounded. Either way, write all its digits" : "");
  }

  private static Numeral of(String word, BigInteger value, String doubt) {
    return value.abs().bitLength() > MOST_BITS ? fault(word, "is over the limit of 2^61")
        : new Numeral(value.longValue(), "", doubt);
  }

  private static Numeral fault(String word, String cause) {
    return new Numeral(0, InputException.quote(word) + " " + cause, "");
  }

  /** Whether the point may group thousands, as in a German 2.000. */
  static boolean mayBeThousands(String word) {
    return word.endsWith(".000") && THOUSANDS.matcher(word).matches();
  }
}
