package org.evenhand.platform.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.evenhand.platform.SetupException;

/** A backup that has been read from end to end and found whole. */
record BackupFile(ZipFile zip, Manifest manifest) implements Closeable {
    static BackupFile open(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new SetupException("There is no file " + file + " that this user can read.");
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(file.toFile());
            return new BackupFile(zip, checkedManifest(zip));
        } catch (IOException e) {
            IOUtils.closeQuietly(zip);
            throw new SetupException(file + " is damaged, or is not an Evenhand backup. Nothing was restored.", e);
        }
    }

    private static Manifest checkedManifest(ZipFile zip) throws IOException {
        check(zip, Manifest.ENTRY);
        var json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
        JsonNode tree = json.readTree(zip.getInputStream(zip.getEntry(Manifest.ENTRY)));
        if (tree.path("format").asInt() > Manifest.FORMAT) {
            zip.close();
            throw fromLaterRelease();
        }
        if (!tree.path("schemaVersion").asText().matches("[0-9]+(\\.[0-9]+)*")) {
            throw new ZipException("No schema version");
        }
        Manifest manifest = json.treeToValue(tree, Manifest.class);
        for (String table : manifest.tables().keySet()) {
            check(zip, Manifest.entryOf(table));
        }
        return manifest;
    }

    /** ZipFile does not compare checksums by itself. */
    private static void check(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " has changed");
            }
        }
    }

    static SetupException fromLaterRelease() {
        return new SetupException("This backup comes from a later release of Evenhand. Restore it with that release.");
    }

    InputStream rowsOf(String table) throws IOException {
        return zip.getInputStream(zip.getEntry(Manifest.entryOf(table)));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
