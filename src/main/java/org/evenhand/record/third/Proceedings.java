package org.evenhand.record.third;

/** The state of an estate as a replay keeps it. Each method refuses a fact that the steps before it do not allow. */
public interface Proceedings {

    void add(PersonFact.Added added);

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
}
