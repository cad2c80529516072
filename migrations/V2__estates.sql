-- Everything hangs from its estate, so deleting that one row deletes all of it.
-- "Not given" is the empty string in text columns.

create table estate (
    id             uuid primary key,
    name           text        not null,
    currency       text        not null,
    zone           text        not null,
    silence        text        not null,
    disclosure     text        not null,
    settlement     boolean     not null,
    phase          text        not null,
    round          integer     not null, -- how often valuation has been opened
    fingerprint    text        not null,
    deadline       date,
    reminders_sent integer     not null, -- of the automatic ones, for this deadline
    sample         boolean     not null,
    created_at     timestamptz not null,
    delete_at      timestamptz
);

create table audit_event (
    estate_id uuid    not null references estate on delete cascade,
    seq       integer not null check (seq > 0),
    hash      text    not null,
    body      bytea   not null, -- the very bytes that were hashed; jsonb would reorder them
    primary key (estate_id, seq)
);

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
    if tg_op = 'DELETE' then
        if not exists (select from public.estate where id = old.estate_id) then
            return old;
        end if;
    end if;
    raise exception 'Audit events cannot be changed, or deleted apart from their estate.';
end
$$;
create trigger audit_event_rows before update or delete on audit_event for each row execute function refuse_audit_change();
create trigger audit_event_table before truncate on audit_event execute function refuse_audit_change();

create table person (
    id         uuid primary key,
    estate_id  uuid    not null references estate on delete cascade,
    position   integer not null,
    name       text    not null,
    role       text    not null,
    share      text    not null,
    email      text    not null, -- given by the mediator
    own_email  text    not null, -- given by the person; the only address a personal link goes to
    seat       uuid    not null unique, -- replaced by a re-invitation, which so cuts off all that was tied to it
    reinvited  boolean not null,
    invited_at timestamptz,
    joined_at  timestamptz
);
create index on person (estate_id);
create index on person (lower(own_email));

create table credential (
    hash       text primary key, -- of the token, which is never stored
    kind       text        not null,
    person_id  uuid        not null references person on delete cascade,
    seat       uuid        not null,
    attempt    text        not null, -- hash of the form that claimed an invitation, to recognise a double click
    created_at timestamptz not null
);
create index on credential (person_id);

create table item (
    id             uuid primary key,
    estate_id      uuid    not null references estate on delete cascade,
    position       integer not null,
    name           text    not null,
    description    text    not null,
    room           text    not null,
    appraisal      bigint check (appraisal >= 0), -- hundredths of the currency
    set_name       text    not null,
    bequest_to     uuid references person deferrable initially deferred,
    held_back      boolean not null,
    reason         text    not null,
    handed_over_at timestamptz
);
create index on item (estate_id);
create index on item (bequest_to) where bequest_to is not null;

create table photo (
    id         uuid primary key,
    estate_id  uuid        not null references estate on delete cascade,
    item_id    uuid        not null references item on delete cascade,
    sha256     text        not null,
    picture    bytea       not null,
    thumbnail  bytea       not null,
    created_at timestamptz not null
);
create index on photo (estate_id);
create index on photo (item_id);

create table flag (
    id         uuid primary key,
    estate_id  uuid        not null references estate on delete cascade,
    author     text        not null,
    note       text        not null,
    answer     text        not null,
    created_at timestamptz not null
);
create index on flag (estate_id);

-- A list of items between its upload and the mediator's confirmation.
create table upload (
    id         uuid primary key,
    estate_id  uuid        not null references estate on delete cascade,
    pasted     boolean     not null,
    content    bytea       not null,
    created_at timestamptz not null
);
create index on upload (estate_id);

create table draft_entry (
    seat     uuid   not null,
    lot_id   uuid   not null,
    heir_id  uuid   not null references person on delete cascade,
    typed    text   not null,
    revision bigint not null,
    writer   text   not null, -- the page that wrote it, to tell a stale tab from the current one
    primary key (seat, lot_id)
);
create index on draft_entry (heir_id);

create table seal (
    id           uuid primary key,
    estate_id    uuid        not null references estate on delete cascade,
    heir_id      uuid        not null references person on delete cascade,
    round        integer     not null,
    seat         uuid        not null,
    auditor_seat uuid, -- the holder of the auditor's invitation whom this heir trusts with the points
    fingerprint  text        not null,
    salt         text        not null,
    points       bigint[]    not null,
    commitment   text        not null,
    sealed_at    timestamptz not null,
    unique (heir_id, round)
);
create index on seal (estate_id, round);

create table division_run (
    id              uuid primary key,
    estate_id       uuid     not null references estate on delete cascade,
    round           integer  not null,
    number          integer  not null,
    closing         bytea    not null,
    limit_seconds   integer  not null,
    state           text     not null,
    proved_ranks    integer  not null,
    owners          integer[] not null,
    totals          bigint[] not null, -- while it runs, those of the best allocation so far
    next_rank_bound bigint,
    allocation_salt text     not null,
    evidence_salt   text     not null,
    shared          boolean  not null,
    final_reason    text     not null,
    final_seq       integer, -- the event that made it final
    unique (estate_id, round, number)
);

create table division_certificate (
    run_id  uuid primary key references division_run on delete cascade,
    content bytea not null
);

create table review_answer (
    id      uuid primary key,
    run_id  uuid    not null references division_run on delete cascade,
    heir_id uuid    not null references person on delete cascade,
    accepts boolean not null,
    comment text    not null,
    unique (run_id, heir_id)
);
create index on review_answer (heir_id);

create table proposal (
    id      uuid primary key,
    run_id  uuid    not null references division_run on delete cascade,
    number  integer not null,
    content bytea   not null,
    agreed  uuid[]  not null,
    state   text    not null,
    unique (run_id, number)
);
