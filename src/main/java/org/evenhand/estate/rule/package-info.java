/** What a rule of division decides for a round that is under way. Each rule is one class, in a folder of its own. */
@NullMarked
package org.evenhand.estate.rule;

import org.jspecify.annotations.NullMarked;
