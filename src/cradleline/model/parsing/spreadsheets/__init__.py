"""Reading xlsx, xls and ods workbooks, with memory that follows their filled cells."""
