package org.evenhand.web.overview;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Optional;
import org.evenhand.platform.local.PublicAddress;
import org.evenhand.print.QrCode;
import org.evenhand.text.Message;
import org.evenhand.web.page.Words;

/**
 * Links were handed out with an address that is no longer Evenhand's.
 *
 * @param code leads to the page that takes such a link
 */
record AddressChange(String sentence, String address, boolean reachable, RawString code) {
    static Optional<AddressChange> of(List<String> outdated, String current) {
        boolean reachable = !PublicAddress.isThisComputer(current);
        return outdated.isEmpty()
                ? Optional.empty()
                : Optional.of(new AddressChange(
                        Words.say(reachable ? "address_changed" : "address_gone", Message.list(outdated), current),
                        current,
                        reachable,
                        new RawString(QrCode.svg(current + "/enter"))));
    }
}
