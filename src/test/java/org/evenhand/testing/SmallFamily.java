package org.evenhand.testing;

import java.util.Map;

/** Anna and Ben, an auditor and three items. Anna gets the piano, and Ben the watch and the lamp. */
public final class SmallFamily {
    public static final String AUDITOR = "Otto";
    public static final Map<String, Integer> ANNAS = Map.of("Piano", 70, "Watch", 20, "Lamp", 10);
    public static final Map<String, Integer> BENS = Map.of("Piano", 40, "Watch", 45, "Lamp", 15);

    private SmallFamily() {}

    public static Family listing(String site) {
        return new Family(site, false)
                .withHeirs("Anna", "Ben")
                .withAuditor(AUDITOR)
                .withItems("Piano", "Watch", "Lamp")
                .allJoined();
    }

    public static Family sealed(String site) {
        return sealed(listing(site));
    }

    /** Opens valuation, and both seal. */
    public static Family sealed(Family family) {
        family.opened().member("Anna").seal(ANNAS);
        family.member("Ben").seal(BENS);
        return family;
    }

    public static VerifiedRecord audited(Family family, String... receipts) {
        return VerifiedRecord.withValues(family.member(AUDITOR), receipts);
    }

    /** The newest receipt on a page of receipts. */
    public static String receipt(Reply page) {
        return page.ok().texts(".receipt .code").get(0);
    }
}
