"""Tables in and out: one reader for CSV, TSV, xlsx, .hsd and .hsdx, and a writer for CSV and xlsx."""

from ..files.columns import Column
from .fields import Field
from .reader import read_table
from .table import Table
from .writer import write_table

__all__ = ["Column", "Field", "Table", "read_table", "write_table"]
