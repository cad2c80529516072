package org.evenhand.text;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Currency;

/**
 * An amount of money, as an argument of a {@link Message}.
 *
 * @param amount with as many decimals as are kept of its currency. They are all shown, unless it is a whole number.
 */
public record Sum(BigDecimal amount, Currency currency) implements Serializable {

    /** It can be an heir's limit, which must not reach a log. */
    @Override
    public String toString() {
        return "Sum[" + currency + "]";
    }
}
