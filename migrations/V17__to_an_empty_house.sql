-- Requests for leftovers, the account and much else are read from the history itself, by kind. In canonical JSON the
-- kind is among an event's last members. It is searched as bytes, so that a damaged event cannot stop the upgrade.
create function event_kind(body bytea) returns text language sql immutable strict parallel safe as $$
    select substring(encode(substring(body from greatest(1, length(body) - 1500)), 'escape')
                     from '"kind":"([a-z.-]+)","(?:mustUnderstand|prev)":')
$$;
create index on audit_event (estate_id, event_kind(body));

-- An objection that was made before the division last changed.
alter table review_answer add column before_last_change boolean not null default false;

alter table proposal
    add column promiser        uuid,
    add column promise         text    not null default '',
    add column after_settlings integer not null default 0; -- how often leftovers had been handed out when it was made

-- An agreement that is final may have been signed, so it keeps its order and its wording.
alter table division_run add column earlier_paper boolean not null default false;
update division_run set earlier_paper = true where final_seq is not null;

-- Someone who can receive things without being an heir.
create table recipient (
    id        uuid primary key,
    estate_id uuid    not null references estate on delete cascade,
    position  integer not null,
    name      text    not null,
    link_hash text unique -- of the token in their link, which is never stored
);
create index on recipient (estate_id);

-- A bequest can now name a recipient as well as a person.
alter table item drop constraint item_bequest_to_fkey;

create table document (
    id          uuid primary key,
    estate_id   uuid        not null references estate on delete cascade,
    name        text        not null,
    ending      text        not null, -- of its file name: pdf, jpg or png
    size        integer     not null,
    sha256      text        not null,
    content     bytea       not null,
    attached_at timestamptz not null
);
create index on document (estate_id);
