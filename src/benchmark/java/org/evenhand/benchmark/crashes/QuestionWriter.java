package org.evenhand.benchmark.crashes;

import java.sql.SQLException;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** An heir who asks about an item. */
final class QuestionWriter extends CountingWriter {
    private final String item;

    QuestionWriter(Member heir, String item) {
        super("questions", heir);
        this.item = item;
    }

    @Override
    Reply send(int number) {
        return member.post("items/" + item + "/question", Map.of("question", "Question " + number));
    }

    @Override
    int stored(Sql database) throws SQLException {
        return highest(database.texts("select text from question where item_id = '" + item + "'").stream());
    }

    @Override
    int logged(Sql database) {
        return highestLogged(Kind.ITEM_ASKED, "/data/reason");
    }
}
