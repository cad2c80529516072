/** What every kind of event states about itself, and what it is given in order to be replayed and told. */
@NullMarked
package org.evenhand.record.third.frame;

import org.jspecify.annotations.NullMarked;
