"""Charts as plain series, which Plotly draws on the page and the PDF draws as vectors."""
