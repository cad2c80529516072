alter table estate
    add column hosts          uuid[] not null default '{}', -- the people who run the server or can reach it
    add column other_host     text   not null default '',   -- whoever else runs it, by name
    add column hosts_awaited  uuid[] not null default '{}', -- the heirs among them who have yet to seal in this round
    add column link_addresses text[] not null default '{}'; -- what the links that were handed out start with

-- An auditor whom the heirs were asked to trust after they had sealed. The estate's rule gives them nothing.
alter table person add column named_later boolean not null default false;

-- Taken from the draft at Final, when drafts are removed. Null until then.
alter table seal add column favourites uuid[];
