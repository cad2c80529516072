/** The account of sales, costs and payments after Final. */
@NullMarked
package org.evenhand.web.money;

import org.jspecify.annotations.NullMarked;
