alter table proposal
    add column proposer uuid,                      -- so that taking back one's own offer is not shown as declining it
    add column lapsed   uuid[] not null default '{}'; -- heirs who had agreed before their payment changed

-- An event's body starts with its actor. It is searched as bytes, so that a damaged one cannot stop the upgrade.
create temporary table proposal_act on commit drop as
select p.id, k.kind, substring(encode(e.body, 'escape') from '^\{"actor":\{"id":"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})"')::uuid as actor
from proposal p
    join division_run r on r.id = p.run_id
    join audit_event e on e.estate_id = r.estate_id
    join (values ('review.proposed'), ('review.declined')) as k (kind)
        on position(convert_to('"kind":"' || k.kind || '"', 'UTF8') in e.body) > 0
where position(convert_to('"proposal":"' || p.id || '"', 'UTF8') in e.body) > 0;

update proposal p set proposer = a.actor from proposal_act a where a.id = p.id and a.kind = 'review.proposed';
update proposal p set state = 'WITHDRAWN'
from proposal_act a where a.id = p.id and a.kind = 'review.declined' and a.actor = p.proposer;

-- An agreement that is final keeps its figures, in which each piece of a quantity counts for its part rounded down.
alter table estate add column pieces_rounded_down boolean not null default false;
update estate set pieces_rounded_down = true where phase = 'FINAL';

-- The mediator has said that it only sounds like money.
alter table item add column not_money boolean not null default false;
