/** What the mediator has uploaded and has yet to confirm. */
@NullMarked
package org.evenhand.estate.uploads;

import org.jspecify.annotations.NullMarked;
