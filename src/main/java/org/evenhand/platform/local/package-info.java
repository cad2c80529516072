/** Evenhand on someone's own computer: the home network, and what only the computer's owner may do. */
@NullMarked
package org.evenhand.platform.local;

import org.jspecify.annotations.NullMarked;
