"""The lab exercise, step by step."""
