/** The exact search, described in docs/method.md. Floating point guides it; only integers decide. */
@NullMarked
package org.evenhand.proof;

import org.jspecify.annotations.NullMarked;
