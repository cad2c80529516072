/** The list of belongings: items, photos, imports and the heirs' notes. */
@NullMarked
package org.evenhand.estate.belongings;

import org.jspecify.annotations.NullMarked;
