"""Many applications in one CSV or XLSX file, each with a recommendation or a named error."""
