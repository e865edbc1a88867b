"""Reading one table, without a study."""

from cradleline.readers.table import read_table
from support.workbooks import ods, xls, xlsx

WORKBOOKS = [xlsx, xls, ods]


def csv(tables):
    (content,) = tables.values()
    return content.encode()


FORMATS = [csv, *WORKBOOKS]


def read(table, content, writer=csv, ids=(), **formatting):
    return read_table(table, writer({"sheet": content}, **formatting), "f", ids=ids)


def columns(result, *names):
    """The rows of some columns, or the values of one."""
    return result.rows[names[0]].to_list() if len(names) == 1 else result.rows.select(names).rows()


def checks(result, *severities):
    """The checks of the findings of some severities, by default warnings and errors."""
    found = result.findings.select("severity", "check").rows()
    return [check for severity, check in found if severity in (severities or ("warning", "error"))]


def message(result, check):
    return result.findings.filter(check=check)["message"].item()
