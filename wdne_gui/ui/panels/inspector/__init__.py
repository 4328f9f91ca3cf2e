"""The panel that shows and edits what is selected, one page for each kind of item."""
