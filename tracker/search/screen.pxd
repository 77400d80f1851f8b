cimport cython
from tracker.graphs.matrix cimport Matrix
from tracker.search.meter cimport Meter

@cython.locals(codes=bytearray, matrix=Matrix, meter=Meter, i=Py_ssize_t, low=int, high=int, density=double)
cpdef bytearray screen(engine, list lines, int hub, long long steps, deadline, sizes)
