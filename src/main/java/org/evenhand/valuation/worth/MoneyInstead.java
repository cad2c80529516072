package org.evenhand.valuation.worth;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** "I would rather have money than things." It sets the rest of the draft aside, and destroys none of it. */
public record MoneyInstead(@Nullable UUID keepsake) {
    @Override
    public String toString() {
        return "MoneyInstead";
    }
}
