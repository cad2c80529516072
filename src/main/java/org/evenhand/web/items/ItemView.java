package org.evenhand.web.items;

import java.util.List;
import org.evenhand.estate.belongings.Questions;

/**
 * One item with what has been said about it.
 *
 * @param changes since valuation opened, in sentences
 */
public record ItemView(Card card, String ownStory, List<String> changes, List<Questions.Question> questions) {}
