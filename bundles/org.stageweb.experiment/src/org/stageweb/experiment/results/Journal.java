package org.stageweb.experiment.results;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32C;
import org.stageweb.api.InputException;

/**
 * The file to which outcomes are appended as runs end. A record is its length, its checksum and its bytes, so one that
 * a kill or a full disk cut short is recognised, and its run is done again.
 *
 * <p>It avoids file channels, which close when a thread that uses them is interrupted.
 */
final class Journal implements AutoCloseable {
    static final String FILE = "journal.bin";

    private static final int HEADER = 2 * Integer.BYTES;

    private final RandomAccessFile file;
    private boolean open = true;
    private long end;

    /** Opens it for appending after its last whole record, which {@link #scan} found to end at this length. */
    Journal(Path path, long length) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
        if (file.length() != length) {
            file.setLength(length);
        }
        end = length;
    }

    /** Hands over each whole record from an offset on, with its offset, and returns the end of the last. */
    static long scan(Path path, long from, ObjLongConsumer<Outcome> reader) {
        if (!Files.exists(path)) {
            return from;
        }
        long offset = from;
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new FileInputStream(path.toFile()), 1 << 16))) {
            long size = Files.size(path);
            in.skipNBytes(from);
            while (offset + HEADER <= size) {
                int length = in.readInt();
                int checksum = in.readInt();
                if (length <= 0 || length > size - offset - HEADER) {
                    break;
                }
                byte[] bytes = in.readNBytes(length);
                if (checksum(bytes) != checksum) {
                    break;
                }
                reader.accept(OutcomeCodec.decode(bytes), offset);
                offset += HEADER + length;
            }
            return offset;
        } catch (EOFException e) {
            // A resuming writer has just cut off a torn record.
            return offset;
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    /** Hands over the records at offsets that {@link #scan} gave. */
    static void readAt(Path path, long[] offsets, Consumer<Outcome> reader) {
        if (offsets.length == 0) {
            return;
        }
        try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
            byte[] header = new byte[HEADER];
            for (long offset : offsets) {
                in.seek(offset);
                in.readFully(header);
                byte[] bytes = new byte[ByteBuffer.wrap(header).getInt()];
                in.readFully(bytes);
                reader.accept(OutcomeCodec.decode(bytes));
            }
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    /** The record at an offset that {@link #scan} or {@link #append} gave. */
    Outcome read(long offset) throws IOException {
        byte[] bytes;
        synchronized (this) {
            byte[] header = new byte[HEADER];
            file.seek(offset);
            file.readFully(header);
            bytes = new byte[ByteBuffer.wrap(header).getInt()];
            file.readFully(bytes);
        }
        return OutcomeCodec.decode(bytes);
    }

    /** Returns the record's offset; or -1, having written nothing, once it is closed or an earlier write has failed. */
    long append(Outcome outcome) throws IOException {
        byte[] bytes = OutcomeCodec.encode(outcome);
        byte[] record = ByteBuffer.allocate(HEADER + bytes.length)
                .putInt(bytes.length)
                .putInt(checksum(bytes))
                .put(bytes)
                .array();
        synchronized (this) {
            if (!open) {
                return -1;
            }
            // Should the write fail, this stays false: records behind a torn one would be lost.
            open = false;
            file.seek(end);
            file.write(record);
            open = true;
            end += record.length;
            return end - record.length;
        }
    }

    /** Makes what is written outlast a power cut. A kill alone loses nothing that was appended. */
    void sync() throws IOException {
        file.getFD().sync();
    }

    @Override
    public synchronized void close() throws IOException {
        open = false;
        file.close();
    }
}
