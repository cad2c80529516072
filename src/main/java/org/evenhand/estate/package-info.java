/** An estate, its rules, who acts in it, and the lock that every change takes. Its features are in the packages below. */
@NullMarked
package org.evenhand.estate;

import org.jspecify.annotations.NullMarked;
