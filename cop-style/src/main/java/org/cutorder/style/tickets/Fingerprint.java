package org.cutorder.style.tickets;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A number that stands for a list of texts. Printed codes rest on it, so it must never change. */
public final class Fingerprint {
    private final MessageDigest digest;

    /** One of no texts so far. */
    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Adds the text of a value. */
    public Fingerprint add(Object value) {
        String text = value.toString();
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** The number, which is not negative. It then starts afresh. */
    public long value() {
        return ByteBuffer.wrap(digest.digest()).getLong() >>> 1;
    }
}
