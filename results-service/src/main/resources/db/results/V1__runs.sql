CREATE TABLE runs (
    id               text PRIMARY KEY,
    -- Microseconds since 1970, rising from run to run. It orders runs, and tells apart two that had one id in turn.
    instance         bigint NOT NULL UNIQUE,
    idempotency_key  text UNIQUE,
    -- The scenario's id in network.uploads; empty for a refused request.
    study            text NOT NULL,
    name             text,
    scenario         json,
    warnings         json NOT NULL DEFAULT '[]',
    trips            double precision,
    wanted_paths     bigint NOT NULL DEFAULT 0,
    least_bytes      bigint NOT NULL DEFAULT 0,
    status           text NOT NULL
        CHECK (status IN ('queued', 'running', 'converged', 'stopped', 'cancelled', 'failed')),
    reason           text,
    fault            text CHECK (fault IN ('input', 'system')),
    attempts         integer NOT NULL DEFAULT 0,
    -- The last attempt that got further than all before it.
    fruitful_attempt integer NOT NULL DEFAULT 0,
    iterations       integer NOT NULL DEFAULT 0,
    gap              double precision,
    out_of_range     double precision,
    created          timestamptz NOT NULL DEFAULT now(),
    started          timestamptz,
    seconds          double precision,
    -- summary.json
    summary          json
);
CREATE INDEX ON runs (instance) WHERE status IN ('queued', 'running');

-- Changes of status that Kafka has yet to be told of. Each is written in the transaction that makes the change.
CREATE TABLE outbox (
    position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    run_id   text,
    instance bigint NOT NULL,
    study    text NOT NULL,
    status   text NOT NULL,
    reason   text,
    time     timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE iterations (
    run_id                text NOT NULL REFERENCES runs ON DELETE CASCADE,
    iteration             integer NOT NULL,
    passes                integer NOT NULL,
    gap                   double precision NOT NULL,
    max_multiplier_change double precision NOT NULL,
    paths                 bigint NOT NULL,
    new_paths             bigint NOT NULL,
    out_of_range          double precision NOT NULL,
    elapsed               double precision NOT NULL,
    pathgen_seconds       double precision NOT NULL,
    loading_seconds       double precision NOT NULL,
    multiplier_seconds    double precision NOT NULL,
    results_seconds       double precision NOT NULL,
    PRIMARY KEY (run_id, iteration)
);

-- A running run's checkpoint or a finished run's solution, cut into parts. Doubles do not compress, so none is tried.
CREATE TABLE blobs (
    run_id  text NOT NULL REFERENCES runs ON DELETE CASCADE,
    kind    text NOT NULL CHECK (kind IN ('checkpoint', 'solution')),
    part    integer NOT NULL,
    content bytea NOT NULL,
    PRIMARY KEY (run_id, kind, part)
);
ALTER TABLE blobs ALTER content SET STORAGE EXTERNAL;

-- links and pairs have no foreign key, which would be checked for each row of a COPY. The service deletes their rows.
CREATE TABLE links (
    run_id          text NOT NULL,
    position        integer NOT NULL,
    link_id         text NOT NULL,
    from_node       text NOT NULL,
    to_node         text NOT NULL,
    flow            double precision,
    time            double precision,
    volume_capacity double precision,
    energy          double precision,
    -- By class, in the scenario's order.
    class_flows     double precision[] NOT NULL,
    class_energies  double precision[] NOT NULL
);
CREATE INDEX ON links (run_id);

CREATE TABLE pairs (
    run_id           text NOT NULL,
    position         integer NOT NULL,
    class            text NOT NULL,
    origin           text NOT NULL,
    destination      text NOT NULL,
    demand           double precision,
    paths            integer NOT NULL,
    paths_in_range   integer NOT NULL,
    out_of_range     double precision,
    mean_time        double precision,
    mean_length      double precision,
    mean_energy      double precision,
    least_energy     double precision,
    status           text NOT NULL,
    at_limit         double precision,
    free_flow_energy double precision,
    expected_cost    double precision,
    origin_node      text NOT NULL,
    destination_node text NOT NULL
);
CREATE INDEX ON pairs (run_id);
