-- Why each heir did not get some of their favourites, as JSON. It is as private as their values.
alter table division_run add column reasons bytea not null default convert_to('[]', 'UTF8');
