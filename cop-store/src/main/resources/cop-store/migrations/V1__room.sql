-- The same statements serve SQLite and PostgreSQL. docs/tables.md describes the columns.
-- A released migration never changes. A later one also sets cop_room.format to its own number.

CREATE TABLE cop_room (
    id integer PRIMARY KEY CHECK (id = 1),
    format integer NOT NULL,
    stamp text NOT NULL,
    settings text NOT NULL
);

CREATE TABLE cop_roll (
    material text NOT NULL,
    roll text NOT NULL,
    place integer NOT NULL UNIQUE,
    state text NOT NULL,
    color text NOT NULL,
    shade text,
    length numeric NOT NULL,
    remaining numeric NOT NULL,
    stocked_utc timestamp NOT NULL,
    stocked_by text,
    ticket text NOT NULL,
    spent text,
    PRIMARY KEY (material, roll)
);
CREATE INDEX cop_roll_state ON cop_roll (state, place);

CREATE TABLE cop_job (
    job text PRIMARY KEY,
    place integer NOT NULL UNIQUE,
    state text NOT NULL,
    revision integer NOT NULL,
    added_utc timestamp NOT NULL,
    added_by text,
    ended_utc timestamp,
    ended_by text,
    stamp text NOT NULL,
    problem text NOT NULL
);
CREATE INDEX cop_job_state ON cop_job (state, place);

CREATE TABLE cop_event (
    job text NOT NULL REFERENCES cop_job,
    number integer NOT NULL,
    recorded_utc timestamp NOT NULL,
    sender text,
    kind text NOT NULL,
    fabric text NOT NULL,
    lay integer,
    revision integer NOT NULL,
    body text NOT NULL,
    PRIMARY KEY (job, number)
);

CREATE TABLE cop_change (
    job text NOT NULL REFERENCES cop_job,
    revision integer NOT NULL,
    fabric text NOT NULL,
    lay integer NOT NULL,
    was text,
    became text,
    PRIMARY KEY (job, revision, fabric, lay)
);

CREATE TABLE cop_lay (
    job text NOT NULL REFERENCES cop_job,
    fabric text NOT NULL,
    lay integer NOT NULL,
    status text NOT NULL,
    marker text NOT NULL,
    marker_length numeric NOT NULL,
    ratio text NOT NULL,
    colors text NOT NULL,
    plies integer NOT NULL,
    garments bigint NOT NULL,
    PRIMARY KEY (job, fabric, lay)
);

CREATE TABLE cop_slot (
    job text NOT NULL REFERENCES cop_job,
    fabric text NOT NULL,
    lay integer NOT NULL,
    table_name text NOT NULL,
    start_time timestamp NOT NULL,
    end_time timestamp NOT NULL,
    PRIMARY KEY (job, fabric, lay)
);

CREATE TABLE cop_booking (
    job text NOT NULL REFERENCES cop_job,
    fabric text NOT NULL,
    lay integer NOT NULL,
    material text NOT NULL,
    roll text NOT NULL,
    status text NOT NULL,
    plies integer NOT NULL,
    length numeric NOT NULL
);
CREATE INDEX cop_booking_job ON cop_booking (job);
CREATE INDEX cop_booking_roll ON cop_booking (material, roll);

CREATE TABLE cop_delivery (
    job text NOT NULL REFERENCES cop_job,
    number integer NOT NULL,
    delivery text NOT NULL,
    garments integer NOT NULL,
    due timestamp,
    ready timestamp,
    late_minutes bigint NOT NULL,
    short_of text,
    PRIMARY KEY (job, number)
);

CREATE VIEW cop_schedule AS
SELECT s.table_name, s.start_time, s.end_time, l.*
FROM cop_lay l JOIN cop_slot s ON s.job = l.job AND s.fabric = l.fabric AND s.lay = l.lay
WHERE l.status <> 'spread';

CREATE VIEW cop_shelf AS
SELECT r.material, r.roll, r.color, r.shade, r.length, r.remaining,
    round(r.remaining - coalesce((
        SELECT sum(b.length) FROM cop_booking b
        WHERE b.material = r.material AND b.roll = r.roll AND b.status <> 'spread'), 0), 6) AS free
FROM cop_roll r
WHERE r.state = 'shelf';
