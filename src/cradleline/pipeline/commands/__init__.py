"""The jobs other than a whole run that are built from its steps, such as a check or a replay."""
