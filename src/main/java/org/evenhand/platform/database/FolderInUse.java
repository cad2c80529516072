package org.evenhand.platform.database;

import java.nio.file.Path;
import org.evenhand.platform.SetupException;

/** Another Evenhand holds the data folder. */
public final class FolderInUse extends SetupException {
    private static final long serialVersionUID = 1L;

    FolderInUse(Path folder) {
        super("Another Evenhand is using the data folder " + folder
                + ". Stop it first, or choose another folder with --data.");
    }
}
