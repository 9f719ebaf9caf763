"""Documents: one description of each, and its renderings as HTML, PDF, Word and Excel."""
