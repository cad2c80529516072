/**
 * The third rule of division: firm limits on paying, and leftovers for those who offered to take them. The division and
 * the verifier both work from these classes. docs/record-format.md says the same in words.
 */
@NullMarked
package org.evenhand.record.third.rule;

import org.jspecify.annotations.NullMarked;
