/** The commands of the evenhand launcher. */
@NullMarked
package org.evenhand.cli;

import org.jspecify.annotations.NullMarked;
