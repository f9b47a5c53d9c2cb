package org.cutorder.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes names with accents work under {@code LC_ALL=C}, as in cron jobs and bare containers on Linux.
 *
 * <p>There the JVM takes arguments and file names to be ASCII, and loses every other byte. So the arguments are read
 * again from {@code /proc} as UTF-8, and a path is made from a URI, which is the one way to give the JVM raw bytes.
 */
final class AsciiLocale {
    private static final Path PROCESS = Path.of("/proc/self");
    private static final boolean IN_FORCE =
            "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding")) && Files.isDirectory(PROCESS);

    private AsciiLocale() {}

    static String[] arguments(String[] garbled) {
        try {
            String line =
                    IN_FORCE ? new String(Files.readAllBytes(PROCESS.resolve("cmdline")), StandardCharsets.UTF_8) : "";
            List<String> all = List.of(line.split("\0", -1));
            int first = all.size() - 1 - garbled.length;
            boolean same = first > 0
                    && IntStream.range(0, garbled.length)
                            .allMatch(i -> ascii(all.get(first + i)).equals(ascii(garbled[i])));
            return same ? all.subList(first, all.size() - 1).toArray(String[]::new) : garbled;
        } catch (IOException unreadable) {
            return garbled;
        }
    }

    static Path path(String name) {
        String whole = name.startsWith("/") ? name : System.getProperty("user.dir") + "/" + name;
        if (!IN_FORCE || name.equals("-") || ascii(whole).equals(whole)) {
            return Path.of(name);
        }
        StringBuilder uri = new StringBuilder(name.startsWith("/") ? "file://" : "file://" + PROCESS + "/cwd/");
        for (byte each : name.getBytes(StandardCharsets.UTF_8)) {
            uri.append(each == '/' ? "/" : "%" + HexFormat.of().toHexDigits(each));
        }
        return Path.of(URI.create(uri.toString()));
    }

    private static String ascii(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
