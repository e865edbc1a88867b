"""The verifier's workbook, which recalculates an assessment with live formulas."""
