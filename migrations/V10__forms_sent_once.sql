-- A form that was acted on, so that sending it again gets the first answer. It hangs from a person and not from the
-- estate, whose row may be locked while a draft is saved.
create table sent_form (
    id            text primary key,     -- hash of the form's secret, its address and all that it held
    form          text        not null, -- hash of the secret alone
    person_id     uuid references person on delete cascade,
    location      text        not null, -- where the answer led; empty if the answer was a page
    masked_cookie text        not null, -- the session that it started, unreadable without the form; or empty
    sent_at       timestamptz not null
);
create index on sent_form (form);
create index on sent_form (person_id);

alter table credential drop column attempt;
