package org.stageweb.formats.text;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.formats.Limits;

/** Stops a parser from gathering an endless row in memory. */
public final class MeteredReader extends Reader {
    private final Reader in;
    private long sinceRowStart;

    public MeteredReader(Reader in) {
        this.in = in;
    }

    /** Tells that the parser has handed over a row, or whatever else it gathers. */
    public void nextRow() {
        sinceRowStart = 0;
    }

    @Override
    public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        sinceRowStart += Math.max(count, 0);
        Limits.requireAtMost(sinceRowStart, Limits.ROW_LENGTH, "characters in one row or quotation");
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
