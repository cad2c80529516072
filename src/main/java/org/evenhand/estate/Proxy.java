package org.evenhand.estate;

import java.util.UUID;

/**
 * Who is named to act for an heir.
 *
 * @param ground as it was given, such as "carer"
 * @param accepted whether that person has taken it on, without which they can do nothing
 */
public record Proxy(UUID person, String ground, boolean accepted) {}
