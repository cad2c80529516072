alter table estate
    add column heirs_may_add  boolean not null default false, -- things and photos, while the list is being made
    add column acting         uuid[]  not null default '{}',  -- the heirs who act, or have acted, for another heir
    add column acting_awaited uuid[]  not null default '{}';  -- those of them who have no seal in the last round

alter table person
    add column appointed      boolean not null default false, -- a co-executor, and not the one who began the estate
    add column lists          boolean not null default false,
    add column dismissed      boolean not null default false, -- has left the estate, whose account can still name them
    add column proxy_id       uuid,                           -- who acts for this heir
    add column proxy_ground   text    not null default '',
    add column proxy_accepted boolean not null default false,
    add column only_by_proxy  boolean not null default false; -- the heir has never had a link of their own

alter table credential
    add column bundle text not null default '', -- the hash of the session or keyring that holds this person too
    add column turn   text not null default ''; -- in a session that holds several people, whose turn it is
create index on credential (bundle) where bundle <> '';
