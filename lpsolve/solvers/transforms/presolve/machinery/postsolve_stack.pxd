from libc.math cimport fabs, isinf

from lpsolve.solvers.transforms.presolve.machinery.editable_matrix cimport Cell, Line, MemoryPool


# The states of lpsolve.result.
cdef enum:
    BASIC, AT_LOWER, AT_UPPER, FREE


# A solution of the model as it stood at some step. Each array has the columns, then the rows.
cdef struct Answer:
    double* value  # x, then Ax
    double* dual  # c − Aᵀy, then y
    signed char* state
    bint has_basis
    # A ray solves the model with its finite bounds set to zero. A Farkas vector prices it with no cost.
    bint is_certificate


# A line as it was when it left the model.
cdef struct Entries:
    const Cell* cells
    int length


ctypedef void (*Undo)(const void* record, Answer* answer) noexcept nogil


cdef struct Step:
    Undo undo
    Step* previous


cdef class PostsolveStack:
    cdef MemoryPool pool
    cdef Step* last

    cdef void* push(self, Undo undo, size_t size) except NULL nogil
    cdef int save(self, const Line* line, Entries* entries) except -1 nogil


cdef inline double zero_if_certificate(const Answer* answer, double number) noexcept nogil:
    """A cost or a bound, as it counts for this answer. An infinite bound stays infinite."""
    return 0.0 if answer.is_certificate and not isinf(number) else number


cdef inline double dot(Entries entries, const double* vector) noexcept nogil:
    cdef double total = 0
    cdef int k
    for k in range(entries.length):
        total += entries.cells[k].value * vector[entries.cells[k].other]
    return total


cdef inline void add_to(double* vector, double factor, Entries entries) noexcept nogil:
    cdef int k
    if factor != 0:
        for k in range(entries.length):
            vector[entries.cells[k].other] += factor * entries.cells[k].value


cdef inline int side_toward(double direction) noexcept nogil:
    return AT_UPPER if direction > 0 else AT_LOWER


cdef inline int nonbasic_side(double lower, double upper) noexcept nogil:
    """The status for a variable that may be nonbasic at either bound: the one nearer zero."""
    if isinf(lower) and isinf(upper):
        return FREE
    return AT_LOWER if fabs(lower) <= fabs(upper) else AT_UPPER


cdef inline int mirrored(int side, double factor) noexcept nogil:
    """The side at which factor · v is, when v is at `side`."""
    return side if factor > 0 else AT_LOWER + AT_UPPER - side


cdef inline int active_side(const Answer* answer, int variable, bint is_fixed) noexcept nogil:
    """A variable's active bound, or BASIC or FREE for neither.

    With no basis, the sign of the dual tells. It does not matter how near the value is: moving a dual to
    the bound that it prices leaves the dual objective as it was.
    """
    if answer.has_basis and (answer.state[variable] == BASIC or not is_fixed):
        return answer.state[variable]
    return side_toward(-answer.dual[variable])
