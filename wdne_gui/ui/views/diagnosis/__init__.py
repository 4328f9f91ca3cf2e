"""The Diagnosis tab: what to check first, and the weakest link."""
