package org.evenhand.sheets.grid;

/**
 * A picture as the file holds it. One that is shown several times shares its bytes.
 *
 * @param row and {@code column} of its upper left corner, from zero
 */
public record Picture(int row, int column, byte[] content) {}
