"""Checking spelling for other programs: the switch, its dialog and the icon in the tray."""
