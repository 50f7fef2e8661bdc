"""Starting the app, and the frame round the tabs. Start at `launch`."""
