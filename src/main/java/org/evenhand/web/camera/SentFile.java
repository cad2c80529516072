package org.evenhand.web.camera;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.evenhand.photos.Photo;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FileItem;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** One file of this request. Unlike a form's files, each is accepted or refused by itself. */
record SentFile(String name, FileItem content) {
    static List<SentFile> in(String... fields) {
        FormData form = CurrentRequestManager.get().getFormData();
        return Stream.of(fields)
                .<FormValue>flatMap(field -> {
                    Collection<FormValue> parts = form == null ? null : form.get(field);
                    return parts == null ? Stream.empty() : parts.stream();
                })
                // A field in which nothing was chosen is sent as a file without a name.
                .filter(part -> part.isFileItem()
                        && !Objects.toString(part.getFileName(), "").isEmpty())
                .map(part -> new SentFile(part.getFileName(), part.getFileItem()))
                .toList();
    }

    Photo photo() {
        try (InputStream in = content.getInputStream()) {
            return Photo.prepare(in.readNBytes(Photo.MAX_BYTES + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
