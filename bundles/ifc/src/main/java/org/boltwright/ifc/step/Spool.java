package org.boltwright.ifc.step;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Turns a stream into a {@link Source}: in memory while small, else in a self-deleting file. */
final class Spool extends OutputStream {
    private final Limits limits;
    private final long allowed;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1 << 16];
    private @Nullable FileChannel file;
    private long taken;

    /** No more than {@code allowed} bytes are taken from streams, kept or not. */
    Spool(Limits limits, long allowed) {
        this.limits = limits;
        this.allowed = allowed;
    }

    static Malformed tooLarge(Limits limits) {
        return new Malformed("the model is larger than the limit of " + Limits.size(limits.fileBytes()));
    }

    void keep(InputStream in) throws IOException, Malformed {
        for (int count = take(in); count > 0; count = take(in)) {
            write(buffer, 0, count);
        }
    }

    void discard(InputStream in) throws IOException, Malformed {
        int count;
        do {
            count = take(in);
        } while (count > 0);
    }

    private int take(InputStream in) throws IOException, Malformed {
        int count = in.readNBytes(buffer, 0, buffer.length);
        taken += count;
        if (taken > limits.fileBytes()) {
            throw tooLarge(limits);
        }
        if (taken > allowed) {
            throw new Malformed("the archive unpacks to more than the limit of "
                    + limits.packingRatio()
                    + " times its size; if it is a real model, unpack it first");
        }
        return count;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int at, int length) throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            if (memory.size() + length <= limits.spoolBytes()) {
                memory.write(bytes, at, length);
                return;
            }
            channel = FileChannel.open(Files.createTempFile("boltwright", null), READ, WRITE, DELETE_ON_CLOSE);
            file = channel;
            append(channel, ByteBuffer.wrap(memory.toByteArray()));
        }
        append(channel, ByteBuffer.wrap(bytes, at, length));
    }

    private static void append(FileChannel channel, ByteBuffer bytes) throws IOException {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (ClosedChannelException e) {
            throw e;
        } catch (IOException e) {
            // A full disk names no file, and would be blamed on the model.
            throw new FileSystemException(System.getProperty("java.io.tmpdir"), null, e.getMessage());
        }
    }

    /** Hands over what was written; the caller now closes it. */
    Source finish() throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            return new Source.Memory(memory.toByteArray());
        }
        Source source = new Source.Disk(channel, channel.size());
        file = null;
        return source;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
