"""The lab exercise: choosing the structure of an alarm system. It generates projects for the ordinary solvers."""
