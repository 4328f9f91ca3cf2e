"""Words, numbers and symbols as people read them. No Qt."""
