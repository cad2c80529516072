/** An estate through time: its phases, changes to its rules, its deadline and its deletion. */
@NullMarked
package org.evenhand.estate.stages;

import org.jspecify.annotations.NullMarked;
