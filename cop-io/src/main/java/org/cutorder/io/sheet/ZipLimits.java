package org.cutorder.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.FileInput;

/** Unpacks a workbook once without keeping it, to refuse one that would fill the heap. */
final class ZipLimits {
    private static final int MOST_MEGABYTES = 8;
    private static final int MOST_PARTS = 1_000;
    private static final int MOST_TAGS = 600_000;

    private ZipLimits() {}

    static void check(byte[] bytes) throws IOException {
        long xml = 0;
        long all = 0;
        long tags = 0;
        int parts = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (++parts > MOST_PARTS) {
                    throw BadInput.of(
                            "the workbook is over the limit of %,d parts; copy the order to a new workbook",
                            MOST_PARTS);
                }
                boolean picture = entry.getName().startsWith("xl/media/");
                for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
                    all += count;
                    xml += picture ? 0 : count;
                    for (int i = 0; i < count && !picture; i++) {
                        tags += buffer[i] == '<' ? 1 : 0;
                    }
                    if (xml > MOST_MEGABYTES * FileInput.MEGABYTE
                            || all > 3L * MOST_MEGABYTES * FileInput.MEGABYTE
                            || tags > MOST_TAGS) {
                        throw BadInput.of(
                                "the workbook unpacks to over the limit of %d MB or %,d XML tags; save the order's sheet alone, or as CSV",
                                MOST_MEGABYTES, MOST_TAGS);
                    }
                }
            }
        }
    }
}
