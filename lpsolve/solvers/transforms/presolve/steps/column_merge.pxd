from libc.math cimport fabs

from lpsolve.solvers.transforms.presolve.machinery.postsolve_stack cimport AT_LOWER, FREE, nonbasic_side
from lpsolve.solvers.transforms.presolve.machinery.workspace cimport (
    Rule,
    Variable,
    Workspace,
    bound_toward,
    rounding,
)


cdef struct Bounds:
    double lower
    double upper


cdef int merge_column(
    Workspace work, int source, int target, double factor, double row_dual, Rule rule
) except -1 nogil


cdef inline double bound_at(Bounds bounds, int side) noexcept nogil:
    return 0.0 if side == FREE else bounds.lower if side == AT_LOWER else bounds.upper


cdef inline Bounds bounds_of(const Variable* variable) noexcept nogil:
    return Bounds(variable.lower, variable.upper)


cdef inline double nonbasic_value(const Variable* variable) noexcept nogil:
    return bound_at(bounds_of(variable), nonbasic_side(variable.lower, variable.upper))


cdef inline double sum_bound(
    const Variable* source, const Variable* target, double factor, int direction
) noexcept nogil:
    cdef double own = bound_toward(target, direction)
    cdef double total = own + factor * bound_toward(source, direction * factor)
    return 0.0 if fabs(total) <= rounding(fabs(own)) else total
