-- Format 2. `run_input` lists every file that a run met, so that the run can be replayed.
-- A file has no checksum if it is no table, or if it has a `fault`.
ALTER TABLE run_input ALTER COLUMN checksum DROP NOT NULL;
ALTER TABLE run_input ADD COLUMN fault VARCHAR;
ALTER TABLE run_input ADD COLUMN scenario VARCHAR;
ALTER TABLE run ADD COLUMN manifest_sha256 VARCHAR;

-- Whose rows the input_* tables hold. The study's own have no company.
CREATE TABLE loaded_owner (
    company VARCHAR, key VARCHAR NOT NULL, software VARCHAR NOT NULL, filled VARCHAR NOT NULL
);

-- The versions that exported datasets have been given.
CREATE TABLE dataset_version (
    uuid VARCHAR NOT NULL, run_id VARCHAR NOT NULL, content VARCHAR NOT NULL,
    number INTEGER NOT NULL
);
