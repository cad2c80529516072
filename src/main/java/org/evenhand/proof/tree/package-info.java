/** Decides one query by branch and bound, with an LP and a Lagrangian bound, and logs the proof. Internal to {@code org.evenhand.proof}, and no supported interface. */
@NullMarked
package org.evenhand.proof.tree;

import org.jspecify.annotations.NullMarked;
