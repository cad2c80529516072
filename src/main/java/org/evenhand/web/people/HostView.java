package org.evenhand.web.people;

import java.util.List;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Hosting;
import org.evenhand.estate.Person;
import org.evenhand.text.Message;
import org.evenhand.web.page.Words;

/**
 * Who could read the estate's database, in sentences for an heir who is about to answer.
 *
 * @param safeguard empty unless an heir is among them
 * @param kept what a reopening means for those heirs; empty if there are none
 */
public record HostView(String who, String safeguard, String kept) {
    public static HostView of(Estate estate, List<Person> everyone) {
        Hosting hosting = estate.hosting();
        List<String> names = Stream.concat(
                        everyone.stream().filter(hosting::includes).map(Person::name),
                        Stream.of(hosting.other()).filter(name -> !name.isEmpty()))
                .toList();
        List<String> heirs =
                hosting.heirsAmong(everyone).stream().map(Person::name).toList();
        return new HostView(
                Words.say(names.isEmpty() ? "host_unstated" : "host_who", Message.list(names), names.size()),
                heirs.isEmpty() ? "" : Words.say("host_safeguard", Message.list(heirs), heirs.size()),
                heirs.isEmpty() ? "" : Words.say("host_kept", Message.list(heirs)));
    }
}
