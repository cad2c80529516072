-- A link that was mailed in place of a lost one ends the others when it is first used.
alter table credential add column replaces_lost boolean not null default false;

update estate further set deceased = earlier.deceased
from estate earlier where earlier.id = further.follows and further.deceased = '' and further.phase <> 'FINAL';

-- What a letter is about, where a page has to say that it did not go out.
alter table outbox add column about uuid;
create table mail_trouble (
    about     uuid primary key,
    estate_id uuid    not null references estate on delete cascade,
    given_up  boolean not null
);
create index on mail_trouble (estate_id);

-- How often a person has done an act that is limited, since valuation last opened.
create table allowance (
    estate_id uuid    not null references estate on delete cascade,
    actor     uuid    not null,
    act       text    not null,
    used      integer not null,
    primary key (estate_id, actor, act)
);
