"""The logger through which a run tells the user how far it is."""

import logging

progress = logging.getLogger("cradleline")
