from analyses.shared.seasonal_charts import seasonal_charts
from analyses.shared.seasonal_tables import seasonal_tables

tables, charts = seasonal_tables, seasonal_charts
