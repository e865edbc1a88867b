"""From inventory lines to results: binding, scoring, interpretation and changes."""
