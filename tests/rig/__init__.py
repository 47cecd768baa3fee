"""A real centre and independent SIP peers on loopback, for the tests and the benchmarks."""
