package org.evenhand.record;

import java.util.List;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;

/** The {@link Findings} on a record, in English sentences. */
public record Verification(List<String> checked, List<String> unchecked) {

    /** @throws Mismatch naming the first place where the record does not hold, or needs a newer verifier */
    @InEnglish
    public static Verification of(byte[] json, List<Receipt> receipts) {
        Findings findings = Findings.of(json, receipts);
        return new Verification(
                Language.ENGLISH.sayEach(findings.checked()), Language.ENGLISH.sayEach(findings.unchecked()));
    }
}
