-- The places of the lots that the heir would take if nobody else wants them.
alter table seal add column spare integer[] not null default '{}';

-- By heir, the cap that their limit on paying came to, as JSON. It is as private as that limit.
alter table division_run add column caps bytea not null default convert_to('{}', 'UTF8');

-- How the caps came about, in the shape that the round's rule gives it.
alter table division_certificate add column workings bytea not null default '';
