/** The stored chain of events. */
@NullMarked
package org.evenhand.audit;

import org.jspecify.annotations.NullMarked;
