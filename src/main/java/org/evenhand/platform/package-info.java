/** Settings, and the services that every feature stands on. */
@NullMarked
package org.evenhand.platform;

import org.jspecify.annotations.NullMarked;
