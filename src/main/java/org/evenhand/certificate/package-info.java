/**
 * The checker of docs/certificate.md. All that it shares with the search is the statement of the problem, in
 * {@code fairness}, so nobody has to trust the search.
 */
@NullMarked
package org.evenhand.certificate;

import org.jspecify.annotations.NullMarked;
