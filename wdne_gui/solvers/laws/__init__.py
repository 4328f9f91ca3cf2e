"""Life laws: the odds that one component works, over time."""
