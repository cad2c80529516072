alter table item add column condition text not null default '';
