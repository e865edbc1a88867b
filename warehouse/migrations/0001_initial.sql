-- Format 1. A released migration never changes: add the next one instead.

-- Runs, and the small input files of each exactly as they were read.
CREATE TABLE run (
    run_id VARCHAR PRIMARY KEY,
    started_at TIMESTAMP NOT NULL, -- UTC
    published_at TIMESTAMP,
    software VARCHAR NOT NULL,
    settings VARCHAR NOT NULL -- study.yaml with its defaults, as JSON
);
CREATE TABLE run_company (run_id VARCHAR NOT NULL, company VARCHAR NOT NULL);
CREATE TABLE run_input (
    run_id VARCHAR NOT NULL,
    position INTEGER NOT NULL,
    company VARCHAR,
    file VARCHAR NOT NULL,
    kind VARCHAR NOT NULL, -- 'study', 'ilcd' or the name of a table
    method VARCHAR,
    checksum VARCHAR NOT NULL
);
CREATE TABLE raw_file (checksum VARCHAR PRIMARY KEY, content BLOB NOT NULL);
CREATE TABLE run_finding (
    run_id VARCHAR NOT NULL,
    position BIGINT NOT NULL,
    company VARCHAR,
    severity VARCHAR NOT NULL,
    "check" VARCHAR NOT NULL,
    file VARCHAR,
    "row" BIGINT,
    "column" VARCHAR,
    subject VARCHAR,
    message VARCHAR NOT NULL,
    product_id VARCHAR,
    rulebook VARCHAR
);

-- Parsed ILCD sources, keyed by checksum. `entry` numbers the files of a source.
CREATE TABLE ilcd_source (
    source VARCHAR PRIMARY KEY,
    reader_version INTEGER NOT NULL,
    parsed_at TIMESTAMP NOT NULL
);
CREATE TABLE ilcd_process (
    source VARCHAR, entry INTEGER, member VARCHAR, uuid VARCHAR, version VARCHAR, name VARCHAR,
    type VARCHAR, subtype VARCHAR, location VARCHAR, reference_year INTEGER, valid_until INTEGER,
    "references" INTEGER, other_names VARCHAR
);
CREATE TABLE ilcd_exchange (
    source VARCHAR, entry INTEGER, position INTEGER, flow VARCHAR, flow_name VARCHAR,
    direction VARCHAR, location VARCHAR, amount DOUBLE, is_reference BOOLEAN, mean DOUBLE,
    variable VARCHAR, provider VARCHAR, is_reminder BOOLEAN
);
CREATE TABLE ilcd_parameter (
    source VARCHAR, entry INTEGER, position INTEGER, name VARCHAR, formula VARCHAR, value DOUBLE
);
CREATE TABLE ilcd_complement (source VARCHAR, entry INTEGER, provider VARCHAR);
CREATE TABLE ilcd_result (
    source VARCHAR, entry INTEGER, target VARCHAR, target_name VARCHAR, module VARCHAR,
    scenario VARCHAR, value DOUBLE, unit VARCHAR, unreadable BOOLEAN
);
CREATE TABLE ilcd_scenario (
    source VARCHAR, entry INTEGER, scenario VARCHAR, "group" VARCHAR, is_default BOOLEAN
);
CREATE TABLE ilcd_model (
    source VARCHAR, entry INTEGER, member VARCHAR, uuid VARCHAR, version VARCHAR, name VARCHAR,
    reference_instance VARCHAR
);
CREATE TABLE ilcd_instance (
    source VARCHAR, entry INTEGER, position INTEGER, instance VARCHAR, process VARCHAR,
    process_version VARCHAR, factor DOUBLE
);
CREATE TABLE ilcd_instance_parameter (
    source VARCHAR, entry INTEGER, instance VARCHAR, name VARCHAR, value DOUBLE
);
CREATE TABLE ilcd_connection (
    source VARCHAR, entry INTEGER, instance VARCHAR, flow VARCHAR, downstream VARCHAR,
    taken_as VARCHAR
);
CREATE TABLE ilcd_rating (
    source VARCHAR, entry INTEGER, criterion VARCHAR, label VARCHAR, score DOUBLE
);
CREATE TABLE ilcd_compliance (
    source VARCHAR, entry INTEGER, system VARCHAR, system_name VARCHAR, approval VARCHAR
);
CREATE TABLE ilcd_flow (
    source VARCHAR, entry INTEGER, member VARCHAR, uuid VARCHAR, version VARCHAR, name VARCHAR,
    type VARCHAR, category VARCHAR, cas VARCHAR, property VARCHAR, property_amount DOUBLE,
    stated_unit VARCHAR
);
CREATE TABLE ilcd_product_property (
    source VARCHAR, entry INTEGER, property VARCHAR, value DOUBLE, unit VARCHAR
);
CREATE TABLE ilcd_flow_property (
    source VARCHAR, entry INTEGER, member VARCHAR, uuid VARCHAR, version VARCHAR, name VARCHAR,
    unit_group VARCHAR
);
CREATE TABLE ilcd_unit_group (
    source VARCHAR, entry INTEGER, member VARCHAR, uuid VARCHAR, version VARCHAR, name VARCHAR,
    unit VARCHAR
);
CREATE TABLE ilcd_method (
    source VARCHAR, entry INTEGER, member VARCHAR, uuid VARCHAR, version VARCHAR, name VARCHAR
);
CREATE TABLE ilcd_factor (
    source VARCHAR, entry INTEGER, position INTEGER, flow VARCHAR, direction VARCHAR,
    location VARCHAR, value DOUBLE
);
CREATE TABLE ilcd_fault (
    source VARCHAR, entry INTEGER, member VARCHAR, "check" VARCHAR, message VARCHAR
);

-- Data quality over time. A run is compared with the previous one of its series.
CREATE TABLE run_series (run_id VARCHAR PRIMARY KEY, series VARCHAR NOT NULL); -- 'run' or 'monitor'
CREATE TABLE run_history (
    run_id VARCHAR NOT NULL, position BIGINT NOT NULL, company VARCHAR, severity VARCHAR,
    "check" VARCHAR, file VARCHAR, "row" BIGINT, "column" VARCHAR, subject VARCHAR, message VARCHAR,
    product_id VARCHAR, rulebook VARCHAR, state VARCHAR, first_seen VARCHAR, waiver VARCHAR,
    waived_until VARCHAR
);
CREATE TABLE run_quality (
    company VARCHAR NOT NULL, run_id VARCHAR NOT NULL, score DOUBLE, "rows" BIGINT, "new" BIGINT,
    "open" BIGINT, resolved BIGINT, waived BIGINT
);
