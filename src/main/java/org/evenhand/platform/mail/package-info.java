/** E-mail, sent from a queue in the database. */
@NullMarked
package org.evenhand.platform.mail;

import org.jspecify.annotations.NullMarked;
