/**
 * Reads what people paste, by the five rules of docs/input.md. Not part of the library. Input is the way in, and takes
 * these steps with one Reading, which has the Shape that is asked for and any Limit:
 *
 * <ol>
 * <li>Characters. Decoder and Text. PlainMatrix is the short cut for a batch.
 * <li>What stands above the data. Head turns it into Captions. Syntax and Rules have what is passed over.
 * <li>Rows. Parser, RowCutter and Ranges cut the Lexer's tokens into Rows, with Numerals for the numbers. Three formats have
 *     readers of their own: TextTable, MatrixMarket, and Dot over DotGraph and DotTokens.
 * <li>Meaning. MatrixRows with MatrixHeader, ListRows with Header and EdgeRows, VectorRows or WindowRows take the rows,
 *     and the one caption that is their header. ColumnNames has the names that a header may use.
 * <li>What is left. Comments are dropped, but for Counts and programs' markers. Other words go in the Notes, unless Prose
 *     finds them shaped like a row or an operation, or LostHeaders laid out like a header. A refusal is an InputException,
 *     to which Batches may add a hint.
 * </ol>
 *
 * <p>So every token ends as data, as known syntax, in a comment, in a note or in a refusal.
 */
@NullMarked
package org.affineinv.formats.read;

import org.jspecify.annotations.NullMarked;
