/** Papers that the mediator keeps with an estate, such as the will or an appraisal. */
@NullMarked
package org.evenhand.estate.documents;

import org.jspecify.annotations.NullMarked;
