from lpsolve.solvers.transforms.presolve.machinery.workspace cimport Workspace


# source = factor · target + shift. It is so because of `row`, which is the source or an equation between the
# two, and which grows by `slope` for each unit of the target.
cdef struct Relation:
    int source
    int target
    double factor
    double shift
    int row
    double slope


cdef bint transfer_bounds(Workspace work, Relation relation) except -1 nogil
