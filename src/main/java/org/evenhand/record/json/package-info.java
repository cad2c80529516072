/** Reads JSON into the Java records that describe it. */
@NullMarked
package org.evenhand.record.json;

import org.jspecify.annotations.NullMarked;
