"""The second reader, which learns from labelled calls what no list of phrases holds.
It may import only `persian`. It runs on numpy alone, and only `training` needs scikit-learn.
"""
