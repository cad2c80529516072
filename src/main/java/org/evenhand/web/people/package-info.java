/** The heirs, their shares, the auditor, and inviting them. */
@NullMarked
package org.evenhand.web.people;

import org.jspecify.annotations.NullMarked;
