package org.evenhand.record.third.frame;

import java.util.UUID;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.ItemFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.ValuesFact;

/** The state of an estate as a replay keeps it. Each method refuses a fact that the steps before it do not allow. */
public interface Proceedings {

    RoleProceedings roles();

    void change(PersonFact.Changed changed);

    void addPhoto(ItemFact.PhotoAdded added);

    void mend(ItemFact.Mended mending);

    void open(ValuationFact.Opened opened);

    void seal(ValuationFact.Sealed seal);

    void close(ValuationFact.Closed closed);

    void reopen(ValuationFact.Reopened reopened);

    void requestRun();

    void start(DivisionFact.Started started);

    void finish(DivisionFact.Finished finished);

    void fail(DivisionFact.Failed failed);

    void share(ReviewFact.Shared shared);

    void accept(ReviewFact.Accepted accepted);

    void object(ReviewFact.Objected objected);

    void propose(ReviewFact.Proposed proposed);

    void agree(ReviewFact.Agreed agreed);

    void decline(ReviewFact.Declined declined);

    void withdraw(ReviewFact.Withdrawn withdrawn);

    void adjust(ReviewFact.Adjusted adjusted);

    void end(EstateFact.Finalized end);

    void openValues();

    void askToOpen(ValuesFact.Asked asked);

    void answerOnOpening(ValuesFact.Answered answered);

    /** Someone else may hold this person's link from now on. */
    void changeHolder(UUID person);

    void passOver(HostFact.PassedOver passed);

    void promise(ReviewFact.Promised promised);

    void lapse(ReviewFact.Lapsed lapsed);

    void askForLeftovers(LeftoverFact.Asked asked);

    void settleLeftovers(LeftoverFact.Settled settled);

    /** For the acts about leftovers that have no rule but that they are in a review. */
    void followLeftovers(LeftoverFact fact);

    void word(AgreementFact.Worded worded);

    void handBack(ReviewFact.HandedBack handedBack);
}
