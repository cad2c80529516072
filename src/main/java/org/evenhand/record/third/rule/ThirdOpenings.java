package org.evenhand.record.third.rule;

import java.util.List;
import org.evenhand.record.Evidence;

/** The opened values of an estate that ended under the third rule. */
public record ThirdOpenings(List<SealedWishes> valuations, Evidence evidence, Capping capping) {}
