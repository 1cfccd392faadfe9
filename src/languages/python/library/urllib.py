# Holds urllib.parse.
