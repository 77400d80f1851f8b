cimport cython

# Vertices and rows stay Python integers, so this serves graphs of any size.
@cython.locals(i=Py_ssize_t, number=Py_ssize_t, sites=list, site=tuple, ends=list, landed=dict, points=dict,
               chain=list, chains=list, v=object, w=object)
cpdef tuple make_ends(list names, list rows, tuple placement, list options, list labels)
@cython.locals(i=Py_ssize_t)
cpdef list end_names(list names, tuple placement)
@cython.locals(i=Py_ssize_t)
cpdef list in_pairs(list ends)
@cython.locals(v=object, w=object)
cpdef join_all(list rows, list edges)
