"""What the user builds. Every object here is immutable, so a project is its own snapshot."""
