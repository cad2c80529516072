/** The rule under which every new round opens. */
@NullMarked
package org.evenhand.estate.rule.third;

import org.jspecify.annotations.NullMarked;
