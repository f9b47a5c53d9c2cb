package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** Tells which of the host's libraries is too old, when one of them fails to link. */
final class Libraries {
    /**
     * @param type the name of one of its classes
     * @param oldest the oldest release that works beside the other libraries as cop-io declares them
     */
    private record Library(String group, String artifact, String type, String oldest) {}

    private static final List<Library> ALL = List.of(
            new Library(
                    "com.fasterxml.jackson.core", "jackson-core", "com.fasterxml.jackson.core.JsonParser", "2.10.0"),
            new Library(
                    "com.fasterxml.jackson.core",
                    "jackson-databind",
                    "com.fasterxml.jackson.databind.JsonNode",
                    "2.10.0"),
            new Library("commons-io", "commons-io", "org.apache.commons.io.IOCase", "2.18.0"),
            new Library("org.apache.commons", "commons-csv", "org.apache.commons.csv.CSVRecord", "1.9.0"),
            new Library(
                    "org.apache.commons",
                    "commons-compress",
                    "org.apache.commons.compress.archivers.ArchiveEntry",
                    "1.27.0"),
            new Library("org.apache.commons", "commons-lang3", "org.apache.commons.lang3.CharUtils", "3.12.0"),
            new Library("org.apache.logging.log4j", "log4j-api", "org.apache.logging.log4j.Level", "2.17.0"),
            new Library("org.jsoup", "jsoup", "org.jsoup.Jsoup", "1.15.3"),
            new Library("org.apache.poi", "poi", "org.apache.poi.ss.usermodel.CellType", "5.2.3"),
            new Library("org.apache.poi", "poi-ooxml", "org.apache.poi.ooxml.POIXMLException", "5.2.3"));

    private Libraries() {}

    static IllegalStateException explain(LinkageError failure) {
        String faults =
                ALL.stream().map(Libraries::fault).flatMap(Optional::stream).collect(Collectors.joining("; "));
        return new IllegalStateException(
                "cop-io cannot work with the libraries that this application has: "
                        + (faults.isEmpty() ? "their versions do not go together" : faults)
                        + ". Look for the version that your build pins (mvn dependency:tree), and raise it. The failure was "
                        + failure,
                failure);
    }

    private static Optional<String> fault(Library library) {
        String name = library.group() + ":" + library.artifact();
        try {
            return version(library, Class.forName(library.type(), false, Libraries.class.getClassLoader()))
                    .filter(found -> ModuleDescriptor.Version.parse(found)
                                    .compareTo(ModuleDescriptor.Version.parse(library.oldest()))
                            < 0)
                    .map(found -> name + " is " + found + " and must be " + library.oldest() + " or later");
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.of(name + " is missing, or older than " + library.oldest());
        }
    }

    /** Maven's own record comes first, since in a merged jar the manifest is the application's. */
    private static Optional<String> version(Library library, Class<?> type) {
        Properties pom = new Properties();
        try (InputStream in = type.getResourceAsStream(
                "/META-INF/maven/" + library.group() + "/" + library.artifact() + "/pom.properties")) {
            pom.load(in == null ? InputStream.nullInputStream() : in);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        Package own = type.getPackage();
        boolean ownManifest = String.valueOf(own.getImplementationTitle()).startsWith("Apache");
        return Optional.ofNullable(pom.getProperty("version", ownManifest ? own.getImplementationVersion() : null))
                .filter(found -> found.matches("\\d[\\d.]*"));
    }
}
