"""The YAML form of an EPD rulebook: its keys, and the checks of what a file gives for them."""
