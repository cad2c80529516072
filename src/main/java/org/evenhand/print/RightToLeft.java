package org.evenhand.print;

import com.ibm.icu.text.Bidi;
import com.openhtmltopdf.bidi.BidiSplitter;
import com.openhtmltopdf.bidi.BidiTextRun;
import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints Hebrew and Arabic within a line that runs from left to right. The library's own splitter sets a number apart from
 * the words around it, and so moves it to the wrong end. Here a phrase stays one run with its numbers.
 */
final class RightToLeft implements BidiSplitter {
    private final List<BidiTextRun> runs = new ArrayList<>();

    private RightToLeft() {}

    static void addTo(PdfRendererBuilder builder, String page) {
        if (Bidi.requiresBidi(page.toCharArray(), 0, page.length())) {
            builder.useUnicodeBidiSplitter(RightToLeft::new);
            builder.useUnicodeBidiReorderer(new ICUBidiReorderer() {
                @Override
                public String reorderRTLTextToLTR(String phrase) {
                    return new Bidi(phrase, Bidi.DIRECTION_RIGHT_TO_LEFT).writeReordered(Bidi.DO_MIRRORING);
                }
            });
        }
    }

    @Override
    public void setParagraph(String paragraph, byte defaultDirection) {
        Bidi levels = new Bidi(paragraph, Bidi.DIRECTION_LEFT_TO_RIGHT);
        runs.clear();
        int start = 0;
        for (int end = 1; end <= paragraph.length(); end++) {
            boolean turned = levels.getLevelAt(start) > 0;
            if (end == paragraph.length() || levels.getLevelAt(end) > 0 != turned) {
                runs.add(new BidiTextRun(start, end - start, turned ? RTL : LTR));
                start = end;
            }
        }
    }

    @Override
    public int countTextRuns() {
        return runs.size();
    }

    @Override
    public BidiTextRun getVisualRun(int index) {
        return runs.get(index);
    }

    @Override
    public byte getBaseDirection(String paragraph) {
        return LTR;
    }
}
