package org.stageweb.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** UTF-8 in which stray bytes are taken from a code page, as happens when two files are pasted together. */
final class PatchedUtf8 extends Charset {
    private final Charset codePage;

    PatchedUtf8(Charset codePage) {
        super("x-UTF-8-with-" + codePage.name(), new String[0]);
        this.codePage = codePage;
    }

    @Override
    public boolean contains(@Nullable Charset other) {
        return true;
    }

    @Override
    public CharsetEncoder newEncoder() {
        return StandardCharsets.UTF_8.newEncoder();
    }

    @Override
    public CharsetDecoder newDecoder() {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        return new CharsetDecoder(this, 1, 1) {
            @Override
            @NonNullByDefault({})
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                CoderResult result = utf8.decode(in, out, false);
                while (result.isMalformed() && out.hasRemaining()) {
                    out.put(new String(new byte[] {in.get()}, codePage));
                    result = utf8.decode(in, out, false);
                }
                return result.isMalformed() ? CoderResult.OVERFLOW : result;
            }
        };
    }
}
