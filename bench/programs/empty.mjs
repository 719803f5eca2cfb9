// Imports nothing: the baseline for import.mjs.
