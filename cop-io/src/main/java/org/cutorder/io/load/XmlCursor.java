package org.cutorder.io.load;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutorder.json.input.FileInput;
import org.jspecify.annotations.Nullable;

/**
 * Walks through XML one element at a time. It ignores namespaces, which are all that tells strict OOXML from the usual
 * kind, and it bounds what the parser can hold at once.
 */
public final class XmlCursor {
    private static final int LONGEST_TOKEN = 4 * FileInput.MEGABYTE;
    private static final int DEEPEST = 100;

    private final XMLStreamReader xml;
    private int sinceLastElement;
    private int depth;

    public XmlCursor(Reader source) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD no entity can expand, and these limits would only count each "&amp;".
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(new FilterReader(source) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                sinceLastElement += count;
                if (sinceLastElement > LONGEST_TOKEN) {
                    throw new IOException("an element is too long");
                }
                return count;
            }
        });
    }

    /** How many elements are open, the current one included. */
    public int depth() {
        return depth;
    }

    /** Moves to the next element, at any depth, inside the one at this depth; false at that one's end. */
    public boolean nextInside(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                sinceLastElement = 0;
                return true;
            }
        }
        return false;
    }

    private int step() throws XMLStreamException {
        int event;
        try {
            event = xml.next();
        } catch (NullPointerException failure) { // the parser's, on some broken tags
            throw new XMLStreamException("a tag is broken", failure);
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("elements are nested too deeply");
        }
        // The parser lets some broken tags through with no name, and fails on them later.
        if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName() == null) {
            throw new XMLStreamException("an element has no name");
        }
        return event;
    }

    public String name() {
        return xml.getLocalName();
    }

    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    public String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(attribute(name), otherwise);
    }

    public int number(String name, int otherwise) {
        String value = attribute(name);
        return value == null ? otherwise : Integer.parseInt(value.strip());
    }

    boolean isZero(String name) {
        return attribute(name, "").matches("0+(\\.0*)?");
    }

    boolean flag(String name) {
        String value = attribute(name);
        return "1".equals(value) || "true".equals(value);
    }

    /** All the text in the current element, but for phonetic guides. Moves to its end. */
    public String text() throws XMLStreamException {
        int own = depth;
        String first = "";
        StringBuilder more = null;
        int guide = Integer.MAX_VALUE;
        boolean runs = name().equals("si") || name().equals("is");
        boolean wanted = !runs;
        while (depth >= own) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                guide = name().equals("rPh") ? depth : guide;
                wanted = !runs || (name().equals("t") && depth < guide);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                guide = depth < guide ? Integer.MAX_VALUE : guide;
                wanted = !runs;
            } else if (wanted && event != XMLStreamConstants.COMMENT && xml.hasText()) {
                if (first.isEmpty()) {
                    first = xml.getText();
                } else {
                    more = (more == null ? new StringBuilder(first) : more).append(xml.getText());
                }
            }
        }
        return more == null ? first : more.toString();
    }
}
