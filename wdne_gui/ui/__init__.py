"""All of Qt. Data makes one trip: gesture → undo command → project → compute thread → views."""
