/** Reads a chain in order, under any version and rule, and holds each event against those before it. */
@NullMarked
package org.evenhand.record.replay;

import org.jspecify.annotations.NullMarked;
