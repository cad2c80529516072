/** From closing valuation to the final allocation: the division job, the review, adjustments and what each person may see of them. */
@NullMarked
package org.evenhand.outcome;

import org.jspecify.annotations.NullMarked;
