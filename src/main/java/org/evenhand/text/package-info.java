/** The message bundle, and the refusal that carries one of its messages. */
@NullMarked
package org.evenhand.text;

import org.jspecify.annotations.NullMarked;
