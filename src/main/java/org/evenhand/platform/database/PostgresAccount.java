package org.evenhand.platform.database;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.platform.SetupException;

/** Who PostgreSQL runs as. That is the current user, except for root, which PostgreSQL refuses. */
record PostgresAccount(int uid, List<String> prefix) {
    private static final int NOBODY = 65534;

    /** In a user namespace of its own, root has another number and still owns its files. */
    private static final PostgresAccount NAMESPACE = new PostgresAccount(0, List.of("unshare", "-U"));

    /** For containers, which seldom have user namespaces. The one capability kept reaches folders under /root. */
    private static final PostgresAccount UNPRIVILEGED = new PostgresAccount(
            NOBODY,
            List.of(
                    "setpriv",
                    "--reuid=" + NOBODY,
                    "--regid=" + NOBODY,
                    "--clear-groups",
                    "--securebits=+no_setuid_fixup",
                    "--inh-caps=+dac_override",
                    "--ambient-caps=+dac_override"));

    static PostgresAccount choose(DataFolder folder) throws IOException {
        if (!PrivateFiles.isPosix(folder.root())) {
            // On Windows, PostgreSQL gives up an administrator's rights by itself.
            return new PostgresAccount(0, List.of());
        }
        Path probe = Files.createTempFile(folder.root(), "evenhand-", null);
        int current = ownerOf(probe);
        Files.delete(probe);
        if (current != ownerOf(folder.lockFile())) {
            throw new SetupException("The data folder " + folder.root() + " belongs to "
                    + Files.getOwner(folder.lockFile()).getName() + ". Run Evenhand as that user.");
        }
        if (current != 0) {
            return new PostgresAccount(current, List.of());
        }
        return Stream.of(NAMESPACE, UNPRIVILEGED)
                .filter(PostgresAccount::works)
                .findFirst()
                .orElseThrow(
                        () -> new SetupException(
                                "PostgreSQL cannot run as root here. Run Evenhand as an ordinary user, or set EVENHAND_DB_URL."));
    }

    List<String> command(List<String> words) {
        return Stream.concat(prefix.stream(), words.stream()).toList();
    }

    /** PostgreSQL insists on owning its folder. The top changes last, so that an interrupted change is finished later. */
    void takeOver(Path tree) throws IOException {
        if (!prefix.isEmpty() && ownerOf(tree) != uid) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : Stream.concat(paths.skip(1), Stream.of(tree)).toList()) {
                    Files.setAttribute(path, "unix:uid", uid, NOFOLLOW_LINKS);
                }
            }
        }
    }

    private boolean works() {
        try {
            var probe = new ProcessBuilder(command(List.of("true"))).redirectError(Redirect.DISCARD);
            return probe.start().onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static int ownerOf(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }
}
