/** Adding many things at once, from a file or from typed lines, by way of a preview. */
@NullMarked
package org.evenhand.web.imports;

import org.jspecify.annotations.NullMarked;
