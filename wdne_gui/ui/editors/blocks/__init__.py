"""The block-diagram editor."""
