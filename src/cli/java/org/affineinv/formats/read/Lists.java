package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.formats.read.Columns.Role;
import org.affineinv.formats.read.Margins.Remark;

/** Puts the columns of edges or pairs in the usual order, and drops those that are skipped. */
final class Lists {
  private static final String NAME_THEM = "name the columns source, target and weight, and any other note";

  private final Rows rows;
  private final Text text;
  private final boolean edges;

  private Lists(Rows rows, boolean edges) {
    this.rows = rows;
    text = rows.text;
    this.edges = edges;
  }

  static void arrange(Rows rows, Margins margins, boolean edges, boolean strict) {
    Lists list = new Lists(rows, edges);
    margins.checkSize(rows.size());
    if (rows.size() == 2 || edges && rows.size() == 3) {
      rows.checkNotColumns();
    }
    if (!rows.isTable() && margins.header != null) {
      list.setHeader(margins.header);
    }
    List<Remark> comments = Stream.of(margins.comments, margins.sentence, rows.header.isEmpty() ? margins.captions
        : List.<Remark>of())
        .flatMap(List::stream).filter(comment -> !list.order(comment).isEmpty()).toList();
    for (Remark comment : comments) {
      if (rows.header.isEmpty() && !rows.named && comment.at() <= margins.start && list.isHeader(comment)) {
        list.setHeader(comment);
      }
    }
    List<Role> roles = rows.header.isEmpty() || rows.size() == 0 ? Columns.USUAL : list.roles(strict);
    List<Role> order = roles.stream().filter(Columns.USUAL::contains).toList();
    for (Remark comment : comments) {
      list.checkComment(comment, order);
    }
    if (rows.header.isEmpty()) {
      list.checkUnnamed(margins);
    } else {
      list.checkCommentedRows(margins);
      list.select(roles);
    }
  }

  private void setHeader(Remark line) {
    rows.header = Columns.names(line.text());
    rows.headerAt = line.at();
  }

  /** The roles in a comment that is just names, with a source and a target side by side. For any other it is empty. */
  private List<Role> order(Remark comment) {
    List<String> names = Columns.names(comment.text());
    List<Role> roles = Columns.isHeader(names) ? Columns.roles(names) : List.of();
    boolean adjacent = Math.abs(roles.indexOf(Role.SOURCE) - roles.indexOf(Role.TARGET)) == 1;
    return !roles.contains(Role.UNKNOWN) || adjacent && edges && roles.size() == 3 ? roles : List.of();
  }

  /** A comment says nothing new if it has the usual order. Letters alone, as in b -> a, are too often just a remark. */
  private boolean isHeader(Remark comment) {
    List<Role> roles = order(comment);
    return !roles.contains(Role.UNKNOWN) && rows.size() > 0 && rows.width(0) == roles.size()
        && !Columns.USUAL.subList(0, Math.min(3, roles.size())).equals(roles)
        && Columns.isCut(comment.text()) && Columns.names(comment.text()).stream().anyMatch(name -> name.length() > 1);
  }

  private void checkComment(Remark comment, List<Role> used) {
    List<Role> roles = order(comment).stream().filter(role -> role != Role.INDEX && role != Role.NOTE).toList();
    if (!rows.named && rows.size() > 0 && (roles.indexOf(Role.SOURCE) != used.indexOf(Role.SOURCE)
        || roles.indexOf(Role.TARGET) != used.indexOf(Role.TARGET) || rows.header.isEmpty() && rows.isTable()
        && roles.size() < rows.width(0) && Columns.counts(rows.column(0)))) {
      throw text.twoReadings(comment.at(), comment.quoted(), "a remark", "delete it", "the header",
          "put it above the rows without #, with a name for every column");
    }
  }

  private List<Role> roles(boolean strict) {
    if (rows.named) {
      if (!Columns.USUAL.subList(0, 2).equals(Columns.roles(rows.header).subList(0, 2))) {
        throw text.refusal(rows.headerAt, "this names the columns in another order than the arrows or keys do; delete it");
      }
      return Columns.USUAL.subList(0, rows.width(0));
    }
    List<Role> roles = new ArrayList<>(Columns.roles(rows.header));
    if (hasUnnamedIndex(roles)) {
      roles.add(0, Role.INDEX);
      rows.header = new ArrayList<>(rows.header);
      rows.header.add(0, "");
    }
    for (int column = 0; column < roles.size(); column++) {
      Role role = roles.get(column);
      long[] cells = Columns.USUAL.contains(role) ? new long[0] : rows.column(column);
      boolean empty = Arrays.stream(cells).allMatch(cell -> cell == Rows.EMPTY);
      if (role == Role.WEIGHT && !edges || role == Role.SENSE && !empty || role == Role.UNKNOWN && hasNumbers(column)) {
        throw text.refusal(rows.headerAt, "the column " + InputException.quote(rows.header.get(column))
            + " may be part of the data;"
            + " if this line is a title, put # before it, and otherwise "
            + (edges ? NAME_THEM : "name the columns x, y and note"));
      }
      if (!empty) {
        rows.skipColumn(column, strict);
      }
    }
    if (!roles.contains(Role.SOURCE) || !roles.contains(Role.TARGET)) {
      throw text.refusal(rows.headerAt, "the header lacks a source or a target; " + NAME_THEM);
    }
    if (rows.isTable() && roles.get(0) == Role.INDEX && rows.size() > 1 && !Columns.isHeader(rows.header)
        && Columns.isHeader(List.of(rows.cell(0, 0).word(), rows.cell(1, 0).word()))) {
      throw text.refusal(rows.at(0), "the rows are named like columns; transpose them");
    }
    return roles;
  }

  private boolean hasNumbers(int column) {
    return IntStream.range(0, rows.size()).anyMatch(row -> rows.raw(row, column) > Rows.WORD
        || rows.raw(row, column) == Rows.WORD && rows.cell(row, column).word().matches("[-+]?[\\d.,][\\d.,eE+-]*"));
  }

  /** R and pandas print no name over their index. It then stands apart: to the left of the header, in quotes, or as a word. */
  private boolean hasUnnamedIndex(List<Role> roles) {
    if (!rows.isTable()) {
      return false;
    }
    Cells first = rows.cell(0, 0);
    int name = text.skip(rows.headerAt, " ");
    boolean indented = rows.delimiter == ' ' && text.at(name) != '\n' && first.to - rows.at(0) <= name - rows.headerAt;
    boolean apart = indented || rows.isMarked(0) && !rows.isMarked(1) || rows.raw(0, 0) == Rows.WORD;
    if (rows.width(0) == roles.size() && indented && roles.get(0) != Role.INDEX && Columns.counts(rows.column(0))
        && roles.get(roles.size() - 1) != Role.NOTE) {
      throw text.twoReadings(rows.at(0), "the first column", "data", "align it with its name", "an index",
          "fill in the column that is missing");
    }
    if (roles.get(roles.size() - 1) == Role.NOTE ? !indented : rows.width(0) != roles.size() + 1) {
      return false;
    }
    if (!apart && (rows.delimiter == ',' || rows.delimiter == ';' || edges && !roles.contains(Role.WEIGHT))) {
      throw text.twoReadings(rows.headerAt, "the column without a name", "an index, on the left", "start the header with id",
          "the last", "add its name to the header");
    }
    return true;
  }

  /** A row whose note or index starts with # would be lost as a comment. */
  private void checkCommentedRows(Margins margins) {
    for (Remark comment : margins.comments) {
      if (rows.isCsv() && comment.at() > rows.headerAt && !comment.text().startsWith(" ")
          && !Columns.USUAL.contains(Columns.role(rows.header.get(0))) && text.at(comment.at() - 1) == '\n'
          && Cells.hasList(comment.text())) {
        throw text.twoReadings(comment.at(), "this line", "a comment", "put a space after the #", "a row",
            "put its first cell in quotes");
      }
    }
  }

  private void select(List<Role> roles) {
    int[] columns = Columns.USUAL.stream().mapToInt(roles::indexOf).filter(column -> column >= 0).toArray();
    boolean numbered = rows.size() > 0 && roles.get(0) == Role.INDEX && rows.raw(0, 0) > Rows.WORD;
    boolean openEnd = rows.isTable() && roles.get(roles.size() - 1) == Role.NOTE;
    for (int row = 0; row < rows.size(); row++) {
      if (rows.width(row) > roles.size() && !(openEnd && rows.raw(row, roles.size() - 1) == Rows.WORD)) {
        throw rows.error(row, "this row has more cells than the header has names");
      }
      if (numbered && rows.raw(row, 0) <= Rows.WORD) {
        throw text.twoReadings(rows.at(row), "this row", "data", "number it as the others are", "totals", "delete it");
      }
      long[] chosen = new long[columns.length];
      for (int i = 0; i < chosen.length; i++) {
        chosen[i] = rows.number(row, columns[i]);
      }
      rows.values.set(row, chosen);
    }
  }

  private void checkUnnamed(Margins margins) {
    for (int row = 0; row < rows.size(); row++) {
      int width = rows.numbers(row, 0).length;
      if (width < 2 || width > (edges ? 3 : 2)) {
        throw rows.error(row, "a row must be " + (edges ? "'from to weight' or 'from to'" : "'x y'") + ", but this has "
            + InputException.count(width, "number") + (width > 2 && rows.isTable() ? "; to skip a column, add a header" : ""));
      }
      if (width != rows.width(0)) {
        throw rows.error(row, "this row has " + width + " numbers, but the first has " + rows.width(0));
      }
    }
    if (rows.isTable() && rows.size() > 0) {
      checkFirstRow(margins);
    }
  }

  /** Many files start with the numbers of their columns, or with their sizes, and have no mark for that. */
  private void checkFirstRow(Margins margins) {
    long[] first = rows.values.get(0);
    int others = rows.size() - 1;
    String header = "put the header " + (!edges ? "x y" : first.length == 3 ? "source target weight" : "source target")
        + " above it";
    if (others > 0 && Columns.counts(first) && (rows.firstIsSetOff || rows.isCsv() && first[0] == 0)) {
      throw text.twoReadings(rows.at(0), "this row", "data", header, "the numbers of the columns", "delete it");
    }
    if (margins.size != null && margins.size.columns() >= 0 && margins.size.columns() < first.length) {
      throw text.twoReadings(rows.at(0), "the first column", "data", header, "an index",
          "put a header above it that starts with id");
    }
    boolean sizes = first.length == 3 ? first[0] == first[1] && (first[1] == others || first[2] == others)
        : first[1] == others && others > 0 && (edges ? others > 1 || !Arrays.equals(first, rows.values.get(1))
        : first[0] >= first[1]);
    if (others > 0 && sizes && (!edges || rows.values.stream().skip(1).allMatch(row -> Math.max(row[0], row[1]) <= first[0]))) {
      throw text.twoReadings(rows.at(0), "this row", "data", header, "n and the number of rows", "delete it and give -n "
          + first[0]);
    }
  }
}
