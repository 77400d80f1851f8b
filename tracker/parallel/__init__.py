"""Spreading pure work over this process, local processes or a Dask cluster."""
