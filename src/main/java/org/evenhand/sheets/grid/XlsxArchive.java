package org.evenhand.sheets.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.evenhand.text.Refusal;

/**
 * Looks a ZIP file over before the XLSX library gets it. The library trusts the sizes, cell addresses and text numbers
 * that it finds, and allocates memory by them.
 */
final class XlsxArchive {
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");
    private static final int MAX_NUMBER_LENGTH = 400;

    private long sharedTexts;
    private long highestTextUsed = -1;

    private XlsxArchive() {}

    static void check(byte[] file) throws IOException {
        XlsxArchive archive = new XlsxArchive();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            checkKind(zip);
            int allowed = SizeLimits.MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // Counted while unpacking, since the size that an entry declares can be false.
                    byte[] part = in.readNBytes(allowed + 1);
                    allowed -= part.length;
                    if (allowed < 0) {
                        throw SizeLimits.unpacksTooLarge();
                    }
                    archive.scan(part);
                }
            }
        }
        if (archive.highestTextUsed >= archive.sharedTexts) {
            throw new Refusal("sheet_damaged");
        }
    }

    private static void checkKind(ZipFile zip) {
        if (zip.getEntry("content.xml") != null) {
            throw new Refusal("sheet_is_ods");
        }
        if (zip.getEntry("Index/Document.iwa") != null || zip.getEntry("Index.zip") != null) {
            throw new Refusal("sheet_is_numbers");
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            throw new Refusal("sheet_is_xls");
        }
        if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("word/document.xml") != null) {
            throw new Refusal("sheet_unknown_format");
        }
    }

    private void scan(byte[] part) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        boolean inSheet = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(part));
            String cellType = "";
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                String element = xml.getLocalName();
                sharedTexts += element.equals("si") ? 1 : 0;
                inSheet |= element.equals("row");
                if (inSheet && element.equals("c")) {
                    checkAddress(xml);
                    cellType = String.valueOf(xml.getAttributeValue(null, "t"));
                } else if (inSheet && element.equals("v")) {
                    checkValue(cellType, xml.getElementText().strip());
                }
            }
        } catch (XMLStreamException e) {
            // Pictures and printer settings are not XML, and the library never opens them.
            if (inSheet) {
                throw new Refusal("sheet_damaged");
            }
        }
    }

    private static void checkAddress(XMLStreamReader cell) {
        String address = cell.getAttributeValue(null, "r");
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new Refusal("sheet_damaged");
        }
    }

    private void checkValue(String cellType, String value) {
        if (!cellType.equals("str") && value.length() > MAX_NUMBER_LENGTH) {
            throw new Refusal("sheet_damaged");
        }
        if (cellType.equals("s") && !value.isEmpty()) {
            highestTextUsed = Math.max(highestTextUsed, Long.parseLong(value));
        }
    }
}
