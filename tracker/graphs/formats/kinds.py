"""The names of the input formats, apart from the readers so that help can list them cheaply."""

from enum import StrEnum


class InputFormat(StrEnum):
    GRAPH6 = "graph6"
    SPARSE6 = "sparse6"
    EDGES = "edges"
    ADJACENCY = "adjacency"
    MATRIX = "matrix"
    GRAPHML = "graphml"
