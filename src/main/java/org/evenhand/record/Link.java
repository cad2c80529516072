package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;

/** An event and the hash claimed for it. The event stays a tree, so that all of what was given is hashed. */
public record Link(String hash, JsonNode event) {}
