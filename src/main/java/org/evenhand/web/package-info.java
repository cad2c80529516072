/** The pages. Each feature has a package here, and a folder of the same name among the templates. */
@NullMarked
package org.evenhand.web;

import org.jspecify.annotations.NullMarked;
