package org.evenhand.estate;

import java.math.BigDecimal;
import java.util.Currency;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.Decimals;
import org.evenhand.sheets.Money;
import org.evenhand.text.Refusal;
import org.evenhand.text.Sum;
import org.jspecify.annotations.Nullable;

/** Amounts of one currency, as people type and read them. They are kept in hundredths, or thousandths where it has those. */
public record Amounts(Currency currency) {
    /** In the units in which amounts are kept. */
    public static final long LARGEST = 100 * Problem.MAX_VALUE;

    public static Amounts in(String currencyCode) {
        return new Amounts(Currency.getInstance(currencyCode));
    }

    /** How many decimals are kept. */
    public int decimals() {
        return Money.decimals(currency);
    }

    /** @throws Refusal if it is no amount, or one of another currency */
    public long parse(String typed) {
        return of(Money.parse(typed, currency));
    }

    /** @throws Refusal as {@link #parse} does, and for a part of the smallest coin */
    public long payable(String typed) {
        long amount = parse(typed);
        if (amount % smallestCoin() != 0) {
            throw new Refusal("money_whole_coins", currency.getCurrencyCode());
        }
        return amount;
    }

    /** @throws Refusal if it has more decimals than are kept, or is too large */
    public long of(BigDecimal amount) {
        if (amount.stripTrailingZeros().scale() > decimals()) {
            throw new Refusal("item_appraisal_decimals", decimals());
        }
        return checked(amount.movePointRight(decimals()).longValueExact());
    }

    /** @throws Refusal if it is too large */
    public long checked(long amount) {
        if (amount > LARGEST) {
            throw new Refusal("item_appraisal_too_large", decimal(LARGEST));
        }
        return amount;
    }

    public BigDecimal decimal(long amount) {
        return BigDecimal.valueOf(amount, decimals());
    }

    /** As it goes back into a field; empty for none. */
    public String typed(@Nullable Long amount) {
        if (amount == null) {
            return "";
        }
        BigDecimal shortest = decimal(amount).stripTrailingZeros();
        return Decimals.format(shortest.scale() == 1 ? shortest.setScale(2) : shortest);
    }

    public Sum sum(long amount) {
        return new Sum(decimal(amount), currency);
    }

    /** The least that can be paid. Nobody can pay a hundredth of a yen. */
    public long smallestCoin() {
        return currency.getDefaultFractionDigits() == 0 ? 100 : 1;
    }
}
