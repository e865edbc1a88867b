"""The portfolio site: one page that is opened from a folder, and the files that it loads."""
