package org.evenhand.cli;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.evenhand.platform.Settings;
import org.evenhand.sample.Demo;
import org.evenhand.sample.SampleEstate;

/** For {@code serve --demo}: prints a link for each person in the two sample estates. */
@ApplicationScoped
class DemoLinks {
    private final Settings settings;
    private final Demo demo;

    DemoLinks(Settings settings, Demo demo) {
        this.settings = settings;
        this.demo = demo;
    }

    void printAtStart(@Observes StartupEvent start) {
        if (settings.demo()) {
            print("sample_console", demo.waysIntoUnderWay());
            print("sample_console_finished", demo.waysIntoFinished());
        }
    }

    private static void print(String textKey, List<SampleEstate.WayIn> ways) {
        System.out.println(Terminal.say(textKey));
        ways.forEach(way -> System.out.printf("  %-8s %-30s %s%n", way.name(), Terminal.say(way.role()), way.link()));
    }
}
