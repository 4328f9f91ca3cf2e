"""The derivation of a state graph, in exact rational arithmetic."""
