"""Proofs about a protocol: what is wrong with it, found without taking a call.
It may import the engine and everything below it.
"""
