/**
 * Reads what people paste, for the command line. Not part of the library.
 *
 * <ol>
 * <li>Structure. Head turns the lines above the data into Captions. Parser cuts the Lexer's tokens into Rows, as
 *     TextTable, MatrixMarket and Dot do for their own formats.
 * <li>Meaning. MatrixRows with MatrixHeader, ListRows with Header and EdgeRows, or VectorRows take the rows, and the
 *     one caption that is their header.
 * <li>Account. Input puts the captions that are left in the Notes.
 * </ol>
 *
 * <p>So every token ends as data, as known Syntax, in a note or in a refusal. Prose says which words may be skipped.
 */
@NullMarked
package org.affineinv.formats.read;

import org.jspecify.annotations.NullMarked;
