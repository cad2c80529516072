/** Ways in and out: invitations, personal links and signing out. */
@NullMarked
package org.evenhand.web.access;

import org.jspecify.annotations.NullMarked;
