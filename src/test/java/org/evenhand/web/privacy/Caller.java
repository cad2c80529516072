package org.evenhand.web.privacy;

import java.net.URI;
import java.util.Map;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.testing.Member;
import org.evenhand.testing.Route;

/**
 * Someone who sends requests to an estate.
 *
 * @param member null for a stranger
 * @param person whose pages they get in that estate, which for a proxy is the heir; null for anyone who is not in it
 */
record Caller(String label, PlantedEstate estate, Member member, Person person, Probe probe) {
    static Caller within(PlantedEstate estate, Member member, Probe stranger) {
        Person holder = estate.person(member);
        return new Caller(
                holder.role() + " " + member.name(),
                estate,
                member,
                holder.role() == Role.PROXY ? estate.person(estate.first).actedForBy(holder) : holder,
                stranger.withSession(stranger.signIn(member.personalLink())));
    }

    Role role() {
        return person == null ? null : person.role();
    }

    /** With the session of their own estate. */
    Caller intruding(PlantedEstate other) {
        return new Caller(label + " of another estate", other, member, null, probe);
    }

    String address(Route route, Map<String, String> parameters) {
        return route.path().startsWith("/return/") && person != null
                ? URI.create(member.personalLink()).getPath()
                : route.address(parameters);
    }
}
