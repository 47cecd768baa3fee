"""Measurements of speed, memory and accuracy. docs/developing/benchmarks.md has their figures."""
