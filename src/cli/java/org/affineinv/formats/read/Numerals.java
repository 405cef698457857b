package org.affineinv.formats.read;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers in other spellings than plain digits. Nothing is rounded, and what may have been is refused or noted. */
final class Numerals {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?(?=\\.?\\d)(\\d*)(\\.(\\d*))?(?:[eE]([+-]?\\d+))?");
  private static final Pattern GROUPED = Pattern.compile("\\D?[1-9]\\d{0,2}\\.000");
  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d+) *//? *(\\d+)");
  private static final Pattern HEXADECIMAL = Pattern.compile("0x0*(\\p{XDigit}{1,15})");
  private static final Pattern TYPED = Pattern.compile("(?<=\\d)(L|f0)$");
  private static final Pattern MINUS = Pattern.compile("[\u2212\u2010-\u2013\ufe63\uff0d]");
  private static final Pattern ELLIPSIS = Pattern.compile(".*(\\.\\.|[\u2026\u22ee-\u22f1]).*|\\\\[cdlv]?dots");
  private static final BigDecimal LIMIT = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final BigDecimal EXACT_FLOATS = BigDecimal.valueOf(1L << 53);

  private Numerals() {}

  static boolean isNumeral(String word) {
    return DECIMAL.matcher(MINUS.matcher(word).replaceAll("-")).matches();
  }

  /** Why a word is no whole number. It completes the sentence "X ...". */
  static String fault(String word) {
    try {
      parse(word);
      return "is out of place";
    } catch (NumberFormatException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Whether it is, say, 2.000, which is two in some countries and two thousand in others. */
  static boolean mayBeThousands(String numeral) {
    return GROUPED.matcher(numeral).matches();
  }

  /** The value of a numeral. Otherwise the exception's message completes the sentence "X ...". */
  static long parse(String word, long line, Notes notes) {
    long value = parse(word);
    // Programs print six digits or more but drop the zeros at the end, so 1e+05 is exact and 1e+06 may be 1000001.
    if (Math.abs(value) >= 1_000_000 && (word.indexOf('e') > 0 || word.indexOf('E') > 0)) {
      Matcher parts = DECIMAL.matcher(MINUS.matcher(word).replaceAll("-"));
      if (parts.lookingAt() && new BigDecimal(parts.group()).scale() < 0) {
        notes.add(line, "took " + InputException.quote(word) + " as exact, though it may have been rounded");
      }
    }
    return value;
  }

  private static long parse(String word) {
    if (word.length() > Lexer.LONGEST) {
      throw new NumberFormatException("is not a number");
    }
    String numeral = MINUS.matcher(word).replaceAll("-");
    Matcher parts = DECIMAL.matcher(numeral);
    if (parts.matches()) {
      return decimal(numeral, parts);
    }
    if (parts.usePattern(FRACTION).matches()) {
      long above = parse(parts.group(1));
      long below = parse(parts.group(2));
      if (below == 0 || above % below != 0) {
        throw new NumberFormatException("is not an integer");
      }
      return above / below;
    }
    // Julia prints unsigned numbers in hexadecimal. R writes 4L, and Julia 4.0f0.
    if (parts.usePattern(HEXADECIMAL).matches()) {
      return Long.parseLong(parts.group(1), 16);
    }
    if (parts.usePattern(TYPED).find(0) && isNumeral(numeral.substring(0, parts.start()))) {
      return parse(numeral.substring(0, parts.start()));
    }
    throw new NumberFormatException(ELLIPSIS.matcher(word).matches()
        ? "is the ... of a shortened print-out, so entries are missing; print it in full" : "is not a number");
  }

  private static long decimal(String numeral, Matcher parts) {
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
