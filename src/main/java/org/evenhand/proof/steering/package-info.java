/** Estimates in floating point that choose where the search looks next. No proof rests on them. Internal to {@code org.evenhand.proof}. */
@NullMarked
package org.evenhand.proof.steering;

import org.jspecify.annotations.NullMarked;
