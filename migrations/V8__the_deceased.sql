alter table estate add column deceased text not null default ''; -- for the agreement
