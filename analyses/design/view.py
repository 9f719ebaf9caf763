from analyses.shared.design_views import design_charts, design_tables

tables, charts = design_tables, design_charts
