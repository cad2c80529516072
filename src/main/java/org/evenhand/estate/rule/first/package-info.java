/** The first rule, for rounds that the first release opened: points out of one budget, and no limits. */
@NullMarked
package org.evenhand.estate.rule.first;

import org.jspecify.annotations.NullMarked;
