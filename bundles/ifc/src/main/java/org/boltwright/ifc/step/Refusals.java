package org.boltwright.ifc.step;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import org.boltwright.core.model.InputException;

/** The one line that tells a user why a file cannot be read: file, place, cause. */
final class Refusals {
    private Refusals() {}

    static RuntimeException of(String name, IOException failure) {
        if (failure instanceof ClosedChannelException) {
            // An interrupt closes the channel for every thread that shares it.
            return new CancellationException(name + " was closed while it was being read");
        }
        String cause = "cannot be read: " + failure.getMessage();
        if (failure instanceof NoSuchFileException missing && name.equals(missing.getFile())) {
            cause = "no such file";
        } else if (failure instanceof AccessDeniedException denied && name.equals(denied.getFile())) {
            cause = "permission to read it is denied";
        } else if (failure instanceof FileSystemException other && !name.equals(other.getFile())) {
            cause = "cannot be unpacked into " + other.getMessage();
        }
        return new InputException(name + ": " + cause, failure);
    }

    /** A negative {@code offset} means the file as a whole. */
    static InputException at(String name, Source source, long offset, String cause) throws IOException {
        return new InputException(name + (offset < 0 ? "" : place(source, offset)) + ": " + cause);
    }

    private static String place(Source source, long offset) throws IOException {
        byte[] buffer = new byte[(int) Math.min(1 << 18, offset)];
        long line = 1;
        long lineStart = 0;
        int previous = 0;
        for (long at = 0; at < offset; at += buffer.length) {
            int count = (int) Math.min(buffer.length, offset - at);
            source.read(at, buffer, 0, count);
            for (int i = 0; i < count; i++) {
                int c = buffer[i];
                if (c == '\r' || c == '\n') {
                    line += c == '\n' && previous == '\r' ? 0 : 1;
                    lineStart = at + i + 1;
                }
                previous = c;
            }
        }
        // In a file without line ends the line alone tells nothing.
        return ", line " + line + (offset - lineStart > 3 ? ", column " + (offset - lineStart + 1) : "");
    }
}
