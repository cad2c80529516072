/** Finds the database, and runs the embedded PostgreSQL when no other is given. */
@NullMarked
package org.evenhand.platform.database;

import org.jspecify.annotations.NullMarked;
