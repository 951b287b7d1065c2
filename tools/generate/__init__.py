"""Writes the bindings, their tests and the reference from the description in interface/."""
