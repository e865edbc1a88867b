"""Finding rulebooks: those that Cradleline ships, installed plug-ins, and a study's own."""
