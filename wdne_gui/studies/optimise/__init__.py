"""The best design within a budget, or the cheapest that reaches a target. `search.optimum` is the way in."""
