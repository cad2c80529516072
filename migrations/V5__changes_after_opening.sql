alter table item add column condition text not null default '';

-- How an item was worded before a change that kept the seals.
create table mending (
    id                 uuid primary key,
    estate_id          uuid        not null references estate on delete cascade,
    item_id            uuid        not null references item on delete cascade,
    round              integer     not null,
    seq                integer     not null, -- its event
    made_at            timestamptz not null,
    after_seal         boolean     not null, -- whether anyone had sealed in that round
    name_before        text        not null,
    description_before text        not null,
    room_before        text        not null,
    photos_added       integer     not null
);
create index on mending (estate_id, round);
create index on mending (item_id);

create table question (
    id         uuid primary key,
    estate_id  uuid        not null references estate on delete cascade,
    item_id    uuid        not null references item on delete cascade,
    author     text        not null,
    text       text        not null,
    answer     text        not null,
    created_at timestamptz not null
);
create index on question (estate_id);
create index on question (item_id);

-- The photos of a form that was refused, until it is sent again.
create table kept_photo (
    id         uuid primary key,
    estate_id  uuid        not null references estate on delete cascade,
    picture    bytea       not null,
    thumbnail  bytea       not null,
    created_at timestamptz not null
);
create index on kept_photo (estate_id);

-- A further division is an estate of its own. Whoever holds a seat in the earlier one may enter it.
alter table estate add column follows uuid unique references estate on delete set null;
alter table person add column earlier_seat uuid unique;
