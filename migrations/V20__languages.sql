alter table person
    add column language text not null default ''; -- a tag such as es or es-MX; empty until it is chosen or first seen

alter table estate
    add column language text not null default 'en'; -- that in which the agreement counts
