"""Reports: gathered once from hidden views, then written as PDF, HTML or a workbook."""
