/** Asking for leftovers in review, and their draw. The server and the verifier follow the same steps. */
@NullMarked
package org.evenhand.record.third.leftovers;

import org.jspecify.annotations.NullMarked;
