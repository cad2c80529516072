package org.evenhand.platform.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Keeps files from the other users of the computer: by POSIX permissions, or on Windows by a list of who has access. */
final class PrivateFiles {
    private PrivateFiles() {}

    /** On Windows, whatever is later made inside the folder inherits this. */
    static void restrictFolder(Path folder) throws IOException {
        if (isPosix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } else {
            allowOnlyThisUser(folder, Set.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT));
        }
    }

    static Path createFolder(Path folder) throws IOException {
        restrictFolder(Files.createDirectory(folder));
        return folder;
    }

    /** For writing. The file is made if need be. */
    static FileChannel open(Path file) throws IOException {
        if (isPosix(file)) {
            return FileChannel.open(
                    file,
                    Set.of(CREATE, WRITE),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        FileChannel.open(file, CREATE, WRITE).close();
        allowOnlyThisUser(file, Set.of());
        return FileChannel.open(file, WRITE);
    }

    static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static void allowOnlyThisUser(Path path, Set<AclEntryFlag> inheritance) throws IOException {
        Files.getFileAttributeView(path, AclFileAttributeView.class)
                .setAcl(List.of(AclEntry.newBuilder()
                        .setType(AclEntryType.ALLOW)
                        .setPrincipal(thisUser(path))
                        .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                        .setFlags(inheritance)
                        .build()));
    }

    /**
     * What an administrator makes can belong to the administrators' group, which PostgreSQL leaves as it starts. So the owner
     * is only the second choice. It is the first where the name means the computer, which may be called like its user.
     */
    private static UserPrincipal thisUser(Path path) throws IOException {
        try {
            UserPrincipal named = path.getFileSystem()
                    .getUserPrincipalLookupService()
                    .lookupPrincipalByName(System.getProperty("user.name"));
            return named.toString().endsWith("(User)") ? named : Files.getOwner(path);
        } catch (UserPrincipalNotFoundException e) {
            return Files.getOwner(path);
        }
    }
}
