/** Invitations, personal links and sessions. There are no passwords, and only the hashes of tokens are stored. */
@NullMarked
package org.evenhand.access;

import org.jspecify.annotations.NullMarked;
