-- The number of the rule under which the estate's last round was opened.
alter table estate add column rule integer not null default 2;
update estate set rule = 1 where first_rule;
alter table estate drop column first_rule;

-- Events of record version 3 state their version, and so must every event after one that does.
alter table audit_event add column states_version boolean not null default false;
