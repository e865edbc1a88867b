"""The sheets of a workbook as grids of text, for the readers of tables and their callers."""

from cradleline.model.parsing.spreadsheets.workbook import SUFFIXES, is_workbook, read_sheets

__all__ = ["SUFFIXES", "is_workbook", "read_sheets"]
