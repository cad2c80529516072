-- db-scheduler's table, with one column of our own: run_again_at.
create table jobs (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null default false,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null default 1,
    priority             smallint,
    -- Set when the job is asked for while it runs: that run may have read its input before the request.
    run_again_at         timestamptz,
    primary key (task_name, task_instance)
);
create index jobs_execution_time on jobs (execution_time);
create index jobs_last_heartbeat on jobs (last_heartbeat);

-- A queue of their own, so that long jobs never stand in front of short ones.
create table heavy_jobs (like jobs including all);

-- Mail that has not been delivered yet. No foreign key: the notice of a deletion outlives its estate.
create table outbox (
    id        uuid primary key,
    estate_id uuid        not null,
    recipient text        not null,
    subject   text        not null,
    body      text        not null,
    queued_at timestamptz not null default now()
);
create index outbox_estate on outbox (estate_id);
