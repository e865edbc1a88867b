-- Format 3. A company's inputs are its files, and no longer the tables that were found in them.
UPDATE run_input SET kind = 'company_file', file = regexp_replace(file, '(?i)(\.(xls.?|ods))#.*$', '\1')
WHERE company IS NOT NULL AND kind NOT IN ('ilcd', 'impact_table');
