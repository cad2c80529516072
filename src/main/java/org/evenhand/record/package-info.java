/** The record format of docs/record-format.md, and its offline check. No database. */
@NullMarked
package org.evenhand.record;

import org.jspecify.annotations.NullMarked;
