-- A round that is open keeps the first rule. Opening valuation again moves its estate to the second.
alter table estate add column first_rule boolean not null default false;
update estate set first_rule = true where round > 0;
alter table estate add column money bigint not null default 0 check (money >= 0); -- hundredths of the currency

-- Apart from the estate, so that no page can come by it before Final.
create table draw_secret (
    estate_id uuid primary key references estate on delete cascade,
    secret    text not null
);

-- The appraisal is always of the whole quantity; appraised_each only remembers how it was typed.
alter table item
    add column quantity       integer not null default 1 check (quantity >= 1),
    add column group_size     integer not null default 1 check (group_size >= 1),
    add column appraised_each boolean not null default false,
    add column taken_by       uuid references person deferrable initially deferred,
    add column handed_over_to uuid[]  not null default '{}'; -- of an item that several share: who has their part
create index on item (taken_by) where taken_by is not null;

create table draft_limits (
    seat            uuid primary key,
    heir_id         uuid    not null references person on delete cascade,
    groups          bytea   not null,
    most_to_pay     bigint,
    from_appraisals boolean not null
);
create index on draft_limits (heir_id);

alter table seal add column limits bytea; -- null under the first rule

alter table division_run
    add column wholes       bigint[] not null default '{}', -- what each total is out of; empty under the first rule
    add column settled_lots integer  not null default 0;
