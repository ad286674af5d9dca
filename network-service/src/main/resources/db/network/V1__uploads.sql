-- An upload is named by its content and never changes.
CREATE TABLE uploads (
    id         text PRIMARY KEY,
    kind       text NOT NULL CHECK (kind IN ('network', 'demand', 'start', 'scenario')),
    network_id text REFERENCES uploads,
    facts      json NOT NULL,
    created    timestamptz NOT NULL DEFAULT now()
);

-- The files as they were sent.
CREATE TABLE files (
    upload_id text NOT NULL REFERENCES uploads ON DELETE CASCADE,
    position  integer NOT NULL,
    field     text NOT NULL,
    name      text NOT NULL,
    content   bytea NOT NULL,
    PRIMARY KEY (upload_id, position)
);

-- In the files' own units. A value that only a scenario can settle is null.
CREATE TABLE links (
    network_id     text NOT NULL,
    link_id        text NOT NULL,
    from_node      text NOT NULL,
    to_node        text NOT NULL,
    capacity       double precision,
    length         double precision,
    free_flow_time double precision
);
CREATE INDEX ON links (network_id);
