/**
 * Reads text into the library's values, or refuses it. Not part of the library. The steps run in this order, and none uses
 * a later one.
 *
 * <ol>
 *   <li>{@code Comments}, {@code Session}, {@code PrintOuts}, {@code Tex} and {@code Preamble} blank out of the {@code Text}
 *       what is not data, and keep in {@code Margins} what it says about the data.
 *   <li>{@code Table}, {@code Brackets} with {@code Unpacking}, or {@code Dot} cuts the rest into {@code Rows}.
 *   <li>{@code Matrices}, {@code Lists}, {@code Edges}, {@code Vectors} or {@code MatrixMarket} gives the rows their meaning.
 * </ol>
 *
 * <p>{@code Reading} runs the first two, and {@link org.affineinv.formats.read.Input} the last.
 */
@NullMarked
package org.affineinv.formats.read;

import org.jspecify.annotations.NullMarked;
