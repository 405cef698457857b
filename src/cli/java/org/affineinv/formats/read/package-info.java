/**
 * Reads what people paste, for the command line. Not part of the library. Input takes these steps, with one Reading:
 *
 * <ol>
 * <li>Characters. Decoder and Text.
 * <li>Structure. Head turns the lines above the data into Captions. Parser and RowCutter cut the Lexer's tokens into
 *     Rows, as TextTable, MatrixMarket and Dot do for their own formats. Syntax and Rules have what is passed over.
 * <li>Meaning. MatrixRows with MatrixHeader, ListRows with Header and EdgeRows, VectorRows or WindowRows take the rows,
 *     and the one caption that is their header.
 * <li>Account. The words that are left go in the Notes, if Prose and Comments let them be skipped. LostHeaders knows
 *     the words that may name columns, Conventions those that turn the data round, and Claims those that give its size.
 * </ol>
 *
 * <p>So every token ends as data, as known syntax, in a note or in a refusal.
 */
@NullMarked
package org.affineinv.formats.read;

import org.jspecify.annotations.NullMarked;
