-- What the one-tap ratings are multiples of. It is fixed when valuation first opens, so that a late item cannot change
-- what an earlier tap meant.
alter table estate add column rating_unit bigint not null default 10;
