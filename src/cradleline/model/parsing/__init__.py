"""Reading the text, the numbers and the XML that both plant data and datasets come in."""
