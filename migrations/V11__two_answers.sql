alter table draft_entry
    add column turn   bigint not null default 0,  -- orders the answers of one writer, which can arrive out of order
    add column rivals text   not null default ''; -- answers given without sight of this one, each ended by a semicolon

-- The draft's revision at sealing. "I want nothing" leaves the draft as it is, so only this shows a later change.
alter table seal add column draft_revision bigint not null default 0;
