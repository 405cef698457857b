package org.affineinv.formats.read;

import java.util.regex.Pattern;

/**
 * The syntax that is known to leave the numbers as they are, and so is passed over without a note. The patterns are in
 * groups, so that plain input compiles none and a comment only a few.
 */
final class Syntax {
  /** Mathematica's ways to display a value, which stand as F[x], F @ x or x // F. */
  private static final String FORMS = "(?:(?:Matrix|Table|Input|Output|Standard|Traditional|Full|TeX)Form|Grid|Column)";
  /** The names that may stand before a bracket. Any other, such as Transpose, could change what the numbers mean. */
  private static final String WRAPPERS = "(?:np\\.|numpy\\.|torch\\.|sympy\\.)?(?:array|matrix|Matrix|tensor)|Mat|MatrixForm"
      + "|rbind|vector|Vec|Vecsmall|c|set|Set|frozenset|tuple|list|List|Dict|Any|Bool|U?Int\\d*|BigInt|Float\\d+"
      + "|(?:Integer|Real|Number|Signed)(?=\\[)|(?:Vector|Matrix|Array|Union|N?Tuple|Pair|Set|Dict|Rational)\\{[\\w{}, ]*\\}"
      + "|DirectedEdge|(?:nx\\.)?(?:Multi)?DiGraph|Out(?:Multi)?EdgeDataView|OutEdgeView|AdjacencyView|AffinePermutation"
      + "|(?:Counter|OrderedDict)(?=\\(\\{)|defaultdict|" + FORMS + "(?: *+@|(?=\\[[{\\p{Lu}]))"
      + "|Type A affine permutation with window|Permutation(?=\\(\\[ *+[\\dI])|(?:Partition|Core)(?=\\([\\[(])";
  private static final String SCALARS = "(?:np|numpy)\\.(?:u?int|float)\\d*|Integer|ZZ|Fraction";

  /** LaTeX's commands that only move the ink, its tables, and the environments that only hold a formula or a table. */
  private static final String INK = "\\\\(?:(?:left|right|[bB]igg?[lr]?|hline|q?quad|(?:top|mid|bottom)rule|displaystyle"
      + "|centering|nonumber|notag)(?![a-zA-Z])|set(?=\\{)|(?:label|tag|phantom)\\{[^{}]*\\}"
      + "|\\[(?![A-Z]\\w+\\])|[\\](),;!: ])";
  private static final String TABLE = "\\{(?:array|tabular|[pbB]?matrix\\*?|smallmatrix)\\}";
  private static final String RULED_TABLE = "\\\\begin\\{(?:array|tabular)\\}(?:\\{(?:[^{}]|\\{[^{}]*\\})*+\\})?";
  private static final String DISPLAY =
      "\\{(?:(?:equation|align|gather|multline|table)\\*?|aligned|split|(?:display)?math|center)\\}";

  private static final String NUMBER = "[-+\u2212\u2010-\u2013]?(?!\\d+-\\d+-\\d)\\.?\\d(?:[\\d./]|[eE][-+]?\\d|L\\b)*+";
  private static final String CALL = "(?:" + WRAPPERS + "|[-\u2212]?(?:" + SCALARS + ")) ?(?=[(\\[{])";
  private static final String SPACE = "(?:[\\s\\p{Zs}$`]|" + INK + ")*+";
  private static final String WHOLE = "\u2205|\\\\(?:emptyset|varnothing|begin" + TABLE + ")";
  private static final String OPENER = "(?:[(\\[{]|\\\\(?:\\{|lbrace|lbrack)|" + WHOLE + ")";
  private static final String GAP = "(?:\\s|(?://|[#%])[^\n]*+|/\\*(?:[^*]|\\*(?!/))*+\\*/)*+";
  private static final String DOT_NAME = "\\b" + GAP + "(?:[-.\\w\u0080-\uffff]++|\"[^\"]*+\")?" + GAP + "\\{";

  private Syntax() {}

  /** Lines with nothing to read. PARI's "%1 =" is no comment. */
  static final class Empty {
    static final Pattern BLANK = Pattern.compile("(?:[\\s\\p{Zs}\ufeff\u200b\u001a$,;&]|\"\")*+|\\s*```\\w*\\s*");
    static final Pattern COMMENT = Pattern.compile("[\\s\\p{Zs}\ufeff\"]*+(#|%(?!\\d+ *=)|//)(.*)");

    /** How a comment starts that has numbered names, or whose # has a cell to itself. */
    static final Pattern LABELS = Pattern.compile("[\",;|\t]|  |\\W*+(?:\\S++\\s++|[^,]*+,\\s*+)?\\p{L}++\\d++\\W++\\p{L}++\\d");
  }

  /** What stands above the data, or before it on its line. */
  static final class Before {
    /** In a batch, a line of this has no answer. */
    static final Pattern NOTHING = Pattern.compile("(?:\\(\\*.*?\\*\\)|```\\w*|\\\\[\\[\\]]|[\\s\\p{Zs}$\ufeff\u200b\u001a])*+");

    /** The start of LaTeX's displays and tables, an empty corner, a fence, or a result's number, as in Out[3]= and %1 =. */
    static final Pattern LAYOUT = Pattern.compile("(?:[\\s\\p{Zs}]*+(?:\\$|\\\\\\\\|" + INK + "|\\\\begin" + DISPLAY
        + "(?:\\[\\w*!?\\])?|" + RULED_TABLE + "|\\{\\}(?= *&)|```\\w*|Out ?\\[\\d+\\](?://\\w+)?[:=]|[%o]\\d+ *=))++");

    /** Excel's sep=;, Markdown's | - | - |, and the line of types under a data frame's header. */
    static final Pattern FURNITURE = Pattern.compile("\\s*(sep=.|[\\s:+-]*+\\|[\\s|:+-]*+"
        + "|([\\s|" + Rules.BARS + "]*+(<(dbl|int|num|chr|char|fctr?)>|Int\\d*\\b|Float64|String|(int|[iuf])(32|64)|str"
        + "|varchar))+[\\s|" + Rules.BARS + "]*+)\\s*");

    /** Julia's "4-element Vector{Int64}:" or Polars' shape, with the rows in group 1 or 3, and n in 2 if it is sparse. */
    static final Pattern SIZE = Pattern.compile(
        "\\s*(?:(?:shape: \\()?(\\d{1,9})(?:(?:-element|\u00d7\\d+) (?:(?!Sparse)\\S.*:|DataFrame)|(?<=\\(\\d{1,9}), \\d+\\))"
        + "|(?:Set|Dict|(\\d{1,9})\u00d7\\d+ Sparse\\w+)\\{.*\\} with (\\d{1,9}) [a-z ]+:)\\s*");
    static final Pattern SAGE_WINDOW = Pattern.compile("\\s*Type (\\w) affine permutation with window");

    /** A bare > or ? could as well be a quotation or a slip, so it is a prompt only before a command. */
    static final Pattern PROMPT = Pattern.compile("\\s*(sage:|>>>?|In ?\\[\\d*\\] ?:?=?|(julia|gap|gp |octave:\\d+)>|i\\d+ :"
        + "|>(?= *($|\\p{L}|[\\[{]{2}))|\\?(?= +[\\p{L}\\[])|\\$(?= [./]*affinv ))");
    static final Pattern CONTINUATION = Pattern.compile("^\\s*(\\.{3,4}:|\\.\\.\\. |[+>] )");

    /** The entries by name, as in w = (w_1, \ldots, w_n) = (4, 5, -1, 2). Group 1 is what stands before each place. */
    static final Pattern ENTRIES = Pattern.compile("\\s*+[(\\[](\\\\?\\p{L}++(?:_\\{?|\\()?)1[})]?"
        + "(?:[\\s,]++(?:\\1(?:\\d{1,8}+|n)(?:[})](?!\\s*=))?|\\\\[lc]?dots|\\.{3}|\u2026))++(?:\\\\right)?[)\\]]\\s*+=");

    /** A name such as w, T_w or \Inv(w). */
    static final Pattern NAME = Pattern.compile("\\\\?\\p{L}[\\p{L}\\w.\\\\{}]*+ ?(\\(\\\\?\\w+\\))?");

    /** The sign after a name, if data or the line's end follows. Bare numbers are in the group, and must be two. */
    static final Pattern ASSIGNMENT = Pattern.compile("&?(?::=|=|:|<-|\\\\coloneqq)&?(?=" + SPACE + "(?:" + OPENER
        + "(?!\\p{L}\\D*$)|" + CALL + "|(" + NUMBER + "\\s*(?:[,;\\s]\\s*" + NUMBER + "|->|\u2192|\\\\to))))"
        + "|(?<!=)=(?=\\s*$)|(?<=\\b[uvw] ?)=(?=\\s*1\\W*$)");
  }

  /** How the data starts. */
  static final class Start {
    /** A number, a bracket that is not one of names such as (from, to), or a known call. */
    static final Pattern ROW = Pattern.compile("[\\s\\p{Zs}\ufeff\u200b,;|&$`\"'*" + Rules.BARS + "]*+(?:" + NUMBER
        + "(?:$|[\\s\\p{Zs},;:)|&\"'\\\\$*#%\u2192]|->|=>)|0x|\\\\d?frac|(?!\\(\\p{L}\\D*$)" + OPENER + "|" + CALL + ")");

    /** Data further on in a line. A subscript is none, nor is an aside such as (2026) or (4 vertices). */
    static final Pattern BRACKET = Pattern.compile("(?<![_^{\\\\])"
        + "(?!\\(\\d+ \\p{L}|\\(\\d{4}\\))(?:(?<![\\w.])" + CALL + ")?(?:"
        + OPENER + SPACE + ")++(?:$|[-+\u2212\\d)\\]}\"]|\\\\\\}|" + CALL + ")|" + WHOLE);
    static final Pattern DOT_WORD = Pattern.compile("(?i)\\s*+(strict|digraph|graph)\\b");
    /** With no brace after it, "digraph" is a title. So it is with a capital, before a list that is not written as DOT is. */
    static final Pattern DOT = Pattern.compile("\\s*+(?:(?i:strict)" + GAP + ")?(?:digraph" + DOT_NAME
        + "|graph" + DOT_NAME + "(?!\\s*+[(\\[{])|(?i:digraph)" + DOT_NAME
        + "(?!\\s*+(?:[(\\[}]|\\{[^{}]*+\\}\\s*+[,}]|\"?\\w++\"? *+:[^a-z]|\\d++ *+(?:\u2192|\\\\|-> *+\\d++ *+[,:]))))");
    /** What show prints with no view. */
    static final Pattern SUMMARY = Pattern.compile("\\s*n\\s+\\d+\\s*($|;)");
  }

  /** Among the data. */
  static final class Among {
    static final Pattern WRAPPER = Pattern.compile("(" + WRAPPERS + ") ?(?=[(\\[{])");

    static final Pattern DISPLAYED = Pattern.compile("// *+" + FORMS + "(?= *+(?:$|[;#%\\])]|//|\\(\\*))");
    /** A letter of a word, as s1, s_1, s_{1} or s[1], with the sign of a product if another follows. It is no name before "=". */
    static final Pattern GENERATOR = Pattern.compile("(?<![\\p{L}\\\\])(?:s|\u03c3|\\\\sigma)(?:_?(\\d{1,9}+)|_\\{(\\d{1,9})\\}"
        + "|\\[(\\d{1,9})\\]|([\u2080-\u2089]{1,9}+))(?![\\d_a-rt-zA-Z]|\\.\\d| *+(?:=|:|<-))"
        + "(?: *+(?:[*\u00b7\u22c5]|\\\\cdot|\\\\circ)(?= *+(?:s|\u03c3|\\\\sigma)))?");
    /** The ring in matrix(ZZ, ...), or the type in defaultdict(dict, ...). */
    static final Pattern KIND_OF_ENTRIES = Pattern.compile("ZZ|QQ|RR|RDF|SR|dict|list");
    static final Pattern CLASS = Pattern.compile("<class '(dict|list)'>");
    static final Pattern SCALAR = Pattern.compile("([-\u2212]?)\\+?(" + SCALARS + ")");

    /** R's [,5] over a column, [5,] before a row, and [5] before an entry. */
    static final Pattern R_INDEX = Pattern.compile("\\[,(\\d{1,9})\\]|\\[(\\d{1,9})(,?)\\](?=\\s+[-\\d\"])");
    static final Pattern FOOTER = Pattern.compile("[(\\[](\\d{1,9}) rows?(?: x (\\d{1,9}) columns)?[)\\]]\\s*");
    static final Pattern LAST_PROMPT =
        Pattern.compile("(sage:|>{1,3}|\\?|In ?\\[\\d*\\]:=?|(julia|gap|octave:\\d+)>|o\\d+ : List|```\\w*)\\s*(?=$|[#%])");
  }

  /** LaTeX among the data. */
  static final class Latex {
    static final Pattern IGNORED = Pattern.compile(INK + "|\\\\(begin|end)" + DISPLAY);
    static final Pattern BORDER = Pattern.compile(RULED_TABLE + "|\\\\(begin|end)" + TABLE + "(\\[[lcr]\\])?");
    static final Pattern SKIP = Pattern.compile("\\[-?[\\d.]+(pt|ex|em|mm)\\]");
    static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac\\{(-?\\d+)\\}\\{(\\d+)\\}");

    /** "\in \widetilde{S}_4", or "\subset \mathbb{Z}^2". */
    static final Pattern MEMBER = Pattern.compile("(\\\\in|\u2208|\\\\subset(eq)?)"
        + "(\\\\(widetilde|tilde|wt|widehat|hat|math[a-z]+|affine(?=S))|[\\s{])*+"
        + "((?<letter>[SA]|\\\\asg)\u0303?[\\s}]*+_?\\{?(?<n>\\d{1,9}|n|[\u2080-\u2089]+)\\}*+"
        + "|((\\[\\w+\\]|\\\\?Z\\}?)\\s*\\\\times\\s*(\\\\mathbb\\{)?)?\\\\?Z\\}?(\\^\\{?\\w+\\}?)?)");

    /** Any command, known or not, or one of Mathematica's such as \[DirectedEdge]. */
    static final Pattern COMMAND = Pattern.compile("\\\\(\\[[A-Z]\\w+\\]|(begin|end)\\{[^{}]*\\}|[a-zA-Z]+|.|$)");
  }
}
