package org.evenhand.web.hosting;

import java.nio.file.Path;
import org.eclipse.microprofile.config.ConfigProvider;
import org.evenhand.platform.local.OwnFolder;
import org.evenhand.testing.Family;

/** The browser that a start by double click opens, on the application that {@code @QuarkusTest} runs. */
public final class OwnersBrowser {
    private OwnersBrowser() {}

    public static String ticketLink() {
        Path folder = Path.of(ConfigProvider.getConfig().getValue("evenhand.own-folder", String.class));
        return Family.testSite() + "/computer/" + new OwnFolder(folder).issueTicket();
    }
}
