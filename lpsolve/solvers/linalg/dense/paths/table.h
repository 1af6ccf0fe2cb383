/* The kernels, for the vectors of the path that includes this. portable.c lists what it must define. */
#include "../product.h"
#include "../triangular.h"
#include "../vectors.h"

static const Kernels table = {
    NAME,          subtract_product, divide_rows, forward,       backward, subtract_columns,
    subtract_dots, add_multiple,     dot,         least_product,
};
