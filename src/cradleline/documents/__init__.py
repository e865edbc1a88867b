"""Pages, workbooks and exchange files, written from a published run."""
