"""Thread counts of the numerical libraries. They read these when they are first imported."""

# One thread each: a worker is one of several processes, and more threads only contend.
SINGLE_THREADED = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS", "POLARS_MAX_THREADS"), "1"
)
