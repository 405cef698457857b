package org.affineinv.formats.read;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers in other spellings than plain digits. Nothing is rounded, and nothing that may have been is taken. */
final class Numerals {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?(?=\\.?\\d)(\\d*)(\\.(\\d*))?(?:[eE]([+-]?\\d+))?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.000");
  private static final BigDecimal LIMIT = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final BigDecimal EXACT_FLOATS = BigDecimal.valueOf(1L << 53);

  private Numerals() {}

  static boolean isNumeral(String word) {
    return DECIMAL.matcher(word).matches();
  }

  /** Whether it is, say, 2.000, which is two in some countries and two thousand in others. */
  static boolean mayBeThousands(String numeral) {
    return GROUPED.matcher(numeral).matches();
  }

  /** The value of a numeral. Otherwise the exception's message completes the sentence "X ...". */
  static long parse(String numeral) {
    Matcher parts = DECIMAL.matcher(numeral);
    if (!parts.matches()) {
      throw new NumberFormatException("is not a number");
    }
    if (parts.group(1).length() > 1 && parts.group(1).startsWith("0")) {
      throw new NumberFormatException("has a leading zero, so it may be part of a number such as 1,000");
    }
    String exponent = parts.group(4);
    if (exponent != null && exponent.replaceFirst("^[+-]?0*", "").length() > 2) {
      throw new NumberFormatException("has an exponent over the limit of 99");
    }
    BigDecimal value = new BigDecimal(numeral);
    if (value.abs().compareTo(LIMIT) > 0) {
      throw new NumberFormatException("is over the limit of 2^63 for any number");
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw new NumberFormatException("is not an integer");
    }
    String fraction = parts.group(3);
    if (fraction != null && (value.abs().compareTo(EXACT_FLOATS) >= 0 || value.scale() < 0 && fraction.length() > 1)) {
      throw new NumberFormatException("may have been rounded; write the integer in full");
    }
    return value.longValueExact();
  }
}
