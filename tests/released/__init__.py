"""What commit d5f0483 stored and promised. README.md says how it is recorded."""
