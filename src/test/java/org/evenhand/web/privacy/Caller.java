package org.evenhand.web.privacy;

import java.net.URI;
import java.util.Map;
import org.evenhand.estate.Role;
import org.evenhand.testing.Member;
import org.evenhand.testing.Route;

/**
 * Someone who sends requests to an estate.
 *
 * @param member null for a stranger
 * @param role in that estate; null for anyone who has none there
 */
record Caller(String label, PlantedEstate estate, Member member, Role role, Probe probe) {
    static Caller within(PlantedEstate estate, Member member, Probe stranger) {
        Role role = estate.person(member).role();
        return new Caller(
                role + " " + member.name(),
                estate,
                member,
                role,
                stranger.withSession(stranger.signIn(member.personalLink())));
    }

    /** With the session of their own estate. */
    Caller intruding(PlantedEstate other) {
        return new Caller(label + " of another estate", other, member, null, probe);
    }

    String address(Route route, Map<String, String> parameters) {
        return route.path().startsWith("/return/") && role != null
                ? URI.create(member.personalLink()).getPath()
                : route.address(parameters);
    }
}
