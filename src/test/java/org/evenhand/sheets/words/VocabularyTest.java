package org.evenhand.sheets.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VocabularyTest {
    @Test
    void everyKeyOfEveryLanguageIsATermAndNoTermMatchesEverything() {
        assertThat(Vocabulary.keys())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Term.values()).map(Term::key).toList());
        assertThat(Term.values()).noneMatch(term -> term.is("") || term.isIn("walnut wardrobe"));
    }

    @Test
    void aWordIsFoundOnlyWholeExceptInScriptsWithoutSpaces() {
        assertThat(Stream.of("low estimate", "pillow value", "评估最低价").map(Term.LOW::isIn))
                .containsExactly(true, false, true);
    }

    @Test
    void everyCurrencyKnowsItsOwnCodeAndNoOrdinaryWord() {
        for (String code : List.of("USD", "NZD", "ILS", "EUR", "XOF", "XXX")) {
            LocalMoney money = LocalMoney.of(Currency.getInstance(code));
            assertThat(money.withCode(code + " 5")).contains("5 " + code);
            assertThat(Stream.of("4 new", "5 kg", "Lot 5", "5").flatMap(text -> money.withCode(text).stream()))
                    .isEmpty();
        }
    }

    @Test
    void noWordBesideAPriceIsTakenFromTheCodeOfACurrency() {
        assertThat(Currency.getAvailableCurrencies())
                .extracting(Currency::getCurrencyCode)
                .noneMatch(code -> Stream.of(Term.EACH, Term.TOGETHER, Term.AFTER_PRICE)
                        .anyMatch(term -> code.matches(term.expression())));
    }
}
