"""The Derivation tab."""
