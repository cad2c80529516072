/** The second rule: values against what each heir could have, with limits, quantities and a committed draw. */
@NullMarked
package org.evenhand.estate.rule.second;

import org.jspecify.annotations.NullMarked;
