cimport cython
from tracker.graphs cimport bits
from tracker.graphs.bits cimport word
from tracker.graphs.matrix cimport Matrix

@cython.final
cdef class Partitions:
    cdef Matrix matrix
    cdef list found
    cdef int limit, edges, least, parts
    cdef word cut

    cpdef list sides(self, int vertices, int edges, int least, int limit)
    cpdef list scatters(self, int vertices, int parts, bint with_hub, int limit)
    @cython.locals(v=int, rest=word, left=word, components=int)
    cdef bint choose(self, int first, int missing, word cut) except -1
    @cython.locals(v=int, row=word, may_be_near=bint)
    cdef bint assign(self, word near, word far, word rest, word beside, int edges) except -1
    cdef bint keep(self, word near) except -1
