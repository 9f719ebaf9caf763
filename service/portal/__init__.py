"""The portal: pages rendered on the server, one module for each section."""
