package org.evenhand.cli;

import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.evenhand.access.PersonalLinks;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.people.People;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "mediator-link",
        description = "Makes a new link for a mediator who has lost theirs. The family sees this in the history.")
final class MediatorLinkCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "ESTATE",
            arity = "0..1",
            defaultValue = "",
            description = "The estate's id. Leave it out to list the estates.")
    private String estate;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        return Maintenance.run(data, Task.class, estate);
    }

    @Dependent
    static class Task implements QuarkusApplication {
        private final Estates estates;
        private final People people;
        private final PersonalLinks links;

        Task(Estates estates, People people, PersonalLinks links) {
            this.estates = estates;
            this.people = people;
            this.links = links;
        }

        @Override
        public int run(String... args) {
            List<Estate> all = estates.all();
            if (args[0].isEmpty()) {
                all.forEach(each -> System.out.println(each.id() + "  " + each.name() + "  ("
                        + people.mediator(each.id()).name() + ")"));
                return 0;
            }
            Optional<Estate> named = all.stream()
                    .filter(each -> each.id().toString().equalsIgnoreCase(args[0]))
                    .findFirst();
            if (named.isEmpty()) {
                System.err.println(Terminal.say("recover_unknown"));
                return Main.USER_ERROR;
            }
            System.out.println(Terminal.say(
                    "recover_done", people.mediator(named.get().id()).name()));
            System.out.println(links.recoverMediator(named.get().id()));
            return 0;
        }
    }
}
