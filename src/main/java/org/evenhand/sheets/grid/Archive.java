package org.evenhand.sheets.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.evenhand.sheets.markup.XmlCursor;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** The parts of a ZIP file, unpacked within the limit. */
final class Archive {
    private static final int MAX_PARTS = 10_000;

    /** Programs disagree about capitals in the names of parts. */
    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    record Link(String type, String part) {}

    Archive(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MAX_PARTS) {
                throw new Refusal("sheet_too_intricate");
            }
            int allowed = SizeLimits.MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // Counted while unpacking, since the size that an entry declares can be false.
                    byte[] part = in.readNBytes(allowed + 1);
                    allowed -= part.length;
                    if (allowed < 0) {
                        throw SizeLimits.unpacksTooLarge();
                    }
                    parts.put(entry.getName(), part);
                }
            }
        }
    }

    boolean has(String name) {
        return parts.containsKey(name);
    }

    Collection<byte[]> contents() {
        return parts.values().stream().filter(part -> part.length > 0).toList();
    }

    byte[] take(String name) {
        byte[] part = parts.get(name);
        if (part == null) {
            throw new Refusal("sheet_damaged");
        }
        taken.add(name);
        return part;
    }

    XmlCursor xml(String name) throws XMLStreamException {
        return new XmlCursor(take(name));
    }

    /** What a part of an Office file refers to inside the archive, by id. The empty name is the file itself. */
    Map<String, Link> links(String name) throws XMLStreamException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (has(list)) {
            XmlCursor xml = xml(list);
            while (xml.next() && links.size() < MAX_PARTS) {
                if (xml.opens("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String target = xml.attribute("Target").replace('\\', '/');
                    String path = FilenameUtils.normalize(
                            target.startsWith("/") ? target.substring(1) : folder + target, true);
                    if (path != null && has(path)) {
                        links.put(xml.attribute("Id"), new Link(FilenameUtils.getName(xml.attribute("Type")), path));
                    }
                }
            }
        }
        return links;
    }

    /** A sentence on the pictures in this folder that no reader has taken, if there are any. */
    List<Message> noteOnPicturesLeft(String folder) {
        List<String> left = parts.keySet().stream()
                .filter(name -> name.startsWith(folder) && !name.endsWith("/") && !taken.contains(name))
                .map(name -> Cell.of(FilenameUtils.getName(name)).quoted())
                .toList();
        return left.isEmpty() ? List.of() : List.of(Message.of("note_pictures_unplaced", Message.list(left)));
    }
}
