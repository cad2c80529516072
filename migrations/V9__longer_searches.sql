-- A queue of their own, so that no first division waits behind an hour's search.
create table long_jobs (like jobs including all);
