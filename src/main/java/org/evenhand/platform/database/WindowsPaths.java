package org.evenhand.platform.database;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evenhand.platform.OperatingSystem;

/** PostgreSQL on Windows fails on a path with an accent in it, as in the home folder of someone called José. */
final class WindowsPaths {
    private WindowsPaths() {}

    /** The same folder by a name in plain ASCII, if it needs one and the disk keeps such short names. */
    static Path inAscii(Path folder) throws IOException {
        if (OperatingSystem.current() != OperatingSystem.WINDOWS || isAscii(folder.toString())) {
            return folder;
        }
        // As the working folder, the path never passes through the shell.
        Process shell = new ProcessBuilder("cmd", "/d", "/c", "for %I in (.) do @echo %~fsI")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String answer = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
        boolean answered =
                shell.onExit().join().exitValue() == 0 && isAscii(answer) && answer.matches("\\w:[^\\r\\n?]*");
        return answered && Files.isDirectory(Path.of(answer)) && Files.isSameFile(Path.of(answer), folder)
                ? Path.of(answer)
                : folder;
    }

    private static boolean isAscii(String text) {
        return US_ASCII.newEncoder().canEncode(text);
    }
}
