package org.evenhand.benchmark.crashes;

import java.sql.SQLException;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** A mediator who rewords an item while heirs seal. */
final class MendingWriter extends CountingWriter {
    private final String item;

    MendingWriter(Member mediator, String item) {
        super("mendings", mediator);
        this.item = item;
    }

    @Override
    Reply send(int number) {
        Reply form = member.get("items/" + item);
        return form.status() == 200
                ? member.post(
                        "items/" + item + "/mend",
                        Map.of(
                                "name",
                                form.value("name"),
                                "description",
                                "Wording " + number,
                                "seen",
                                form.value("seen")))
                : form;
    }

    @Override
    int stored(Sql database) throws SQLException {
        return highest(database.texts("select description from item where id = '" + item + "'").stream());
    }

    @Override
    int logged(Sql database) {
        return highestLogged(Kind.ITEM_MENDED, "/data/after/description");
    }
}
