"""The site and the command line. Importing this package loads neither Flask nor Plotly."""
