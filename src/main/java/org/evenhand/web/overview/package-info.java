/** Where the estate stands, and the mediator's steps from stage to stage. */
@NullMarked
package org.evenhand.web.overview;

import org.jspecify.annotations.NullMarked;
