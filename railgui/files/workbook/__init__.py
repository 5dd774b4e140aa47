"""The workbook: one sheet a table, read as people type it and written to hand on."""
