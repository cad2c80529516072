package org.evenhand.platform.mail;

import io.vertx.ext.mail.SMTPException;
import java.util.Set;

/** A failed delivery, without the words of the server's reply: a spam filter may quote the link it disliked. */
final class NotDelivered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Replies about this recipient or message. Others, such as a wrong password, can still be put right. */
    private static final Set<Integer> FINAL_REPLIES = Set.of(501, 550, 551, 552, 553);

    private final boolean permanent;

    NotDelivered(Throwable failure) {
        super(describe(failure), null, false, false);
        permanent = failure instanceof SMTPException reply && FINAL_REPLIES.contains(reply.getReplyCode());
    }

    private static String describe(Throwable failure) {
        return failure instanceof SMTPException reply
                ? "The mail server answered with code " + reply.getReplyCode()
                : "The mail server could not be used: " + failure;
    }

    boolean permanent() {
        return permanent;
    }
}
