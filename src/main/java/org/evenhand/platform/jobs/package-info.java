/** Background work, kept in PostgreSQL and shared between instances. */
@NullMarked
package org.evenhand.platform.jobs;

import org.jspecify.annotations.NullMarked;
