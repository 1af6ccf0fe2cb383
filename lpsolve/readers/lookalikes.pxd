from lpsolve.readers.scanning cimport Names, Span


cdef str misreading(Span name, Names known)
