"""The declaration tables of a published run, as workbooks."""
