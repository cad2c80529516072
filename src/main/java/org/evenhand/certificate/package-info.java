/** The checker of docs/certificate.md. It shares no code with the search, so that nobody has to trust the search. */
@NullMarked
package org.evenhand.certificate;

import org.jspecify.annotations.NullMarked;
